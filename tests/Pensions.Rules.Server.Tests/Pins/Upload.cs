namespace Pensions.Rules.Server.Tests.Pins;

/// <summary>Builds the multipart forms that the release routes take.</summary>
internal static class Upload
{
    public static MultipartFormDataContent Of(string fileName, string text) =>
        new MultipartFormDataContent().AndFile(fileName, text);

    public static MultipartFormDataContent AndFile(this MultipartFormDataContent form, string fileName, string text)
    {
        form.Add(new StringContent(text), "files", fileName);
        return form;
    }

    public static MultipartFormDataContent And(this MultipartFormDataContent form, string field, string value)
    {
        form.Add(new StringContent(value), field);
        return form;
    }

    /// <summary>A backdated issue of the inverse commutation table.</summary>
    public static MultipartFormDataContent OfTable(string table) =>
        Of("INVCOMM1.csv", table).And("set", Commutation.Set).And("effectiveFrom", "2018-10-29");
}
