namespace Pensions.Rules.Store.Ledger;

/// <summary>An idempotency key and the request that it covers, both as hashes.</summary>
internal sealed record RetryKey(string KeyHash, string RequestHash)
{
    /// <summary>Ties the request to its record, so that a key that points at another record matches nothing.</summary>
    public string For(byte[] entryHash) => JsonText.Sha256(RequestHash + Convert.ToHexStringLower(entryHash));
}
