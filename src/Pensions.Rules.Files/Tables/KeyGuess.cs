using Pensions.Rules.Factors;

namespace Pensions.Rules.Files.Tables;

/// <summary>
/// Tells from a table's keys whether they are in words, and of which kind. It goes by the majority, so that a mistyped
/// key is an error and does not change the kind of the table.
/// </summary>
/// <param name="corner">The heading of the keys.</param>
internal sealed class KeyGuess(string corner, List<string> keys)
{
    /// <summary>With fewer, a key that starts with a digit is a mistyped number, such as 6O.</summary>
    private const int FewestLettersAfterDigit = 3;

    /// <summary>The kinds whose keys are neither whole numbers, bands of them, nor dates.</summary>
    public static bool IsWorded(KeyKind? kind) =>
        kind is KeyKind.Text or KeyKind.TaxYear or KeyKind.MoneyBand or KeyKind.YearsMonthsBand;

    public static bool IsOtherThanText(string key) =>
        TableHeading.KeyOf(key) is not null || IsTaxYear(key) || IsMonthBand(key) || MoneyBand.Parse(key) is not null;

    /// <summary>Null if they are not in words.</summary>
    /// <param name="known">The table that this would replace, which settles keys that could be of two kinds.</param>
    public KeyKind? Kind(FactorTable? known)
    {
        if (keys.Count == 0)
        {
            return null;
        }

        if (known is not null && AreLike(known))
        {
            return known.Key;
        }

        if (AreMostly(IsMonthBand))
        {
            return KeyKind.YearsMonthsBand;
        }

        if (AreMostly(IsTaxYear) && !AreSeparateBands())
        {
            return KeyKind.TaxYear;
        }

        if (AreMoney())
        {
            return KeyKind.MoneyBand;
        }

        var areNames = keys.TrueForAll(IsName) && !TableHeading.IsUsualKeyName(corner);
        return areNames ? KeyKind.Text : null;
    }

    private static bool IsTaxYear(string key) => TaxYears.Parse(key) is not null;

    private static bool IsMonthBand(string key) => MonthBands.Parse(key) is not null;

    private static bool HasPounds(string text) => text.Contains('£') || text.Contains("GBP", StringComparison.Ordinal);

    private static bool IsName(string key)
    {
        var fewestLetters = char.IsAsciiDigit(key[0]) ? FewestLettersAfterDigit : 1;
        return key.Count(char.IsLetter) >= fewestLetters && !IsOtherThanText(key);
    }

    private bool AreMostly(Func<string, bool> isOfKind)
    {
        var ofKind = keys.Count(isOfKind);
        var plain = keys.Count(key => !isOfKind(key) && TableHeading.KeyOf(key) is not null);
        return ofKind * 2 >= keys.Count && ofKind > plain;
    }

    private bool AreLike(FactorTable known) =>
        known.Key switch
        {
            KeyKind.Text => keys.Exists(key => known.RowOf(key) >= 0),
            KeyKind.TaxYear => keys.TrueForAll(IsTaxYear),
            KeyKind.MoneyBand => keys.TrueForAll(key => MoneyBand.Parse(key) is not null) && !RunLikeAges(),
            _ => false,
        };

    private bool RunLikeAges()
    {
        var starts = keys.Select(Band.Parse).OfType<Band>().Select(band => band.From).Order().ToList();
        return starts.Zip(starts.Skip(1), (one, next) => (long)next - one).Contains(1);
    }

    /// <summary>2015-2016 and 2017-2018 are bands of two years each, whereas tax years would share an end.</summary>
    private bool AreSeparateBands()
    {
        var bands = keys.Select(Band.Parse).OfType<Band>().OrderBy(band => band.From).ToList();
        return bands.Count == keys.Count
            && bands.Zip(bands.Skip(1), (one, next) => one.To < next.From).All(apart => apart);
    }

    /// <summary>Plain whole numbers are not taken for money, whatever their heading.</summary>
    private bool AreMoney()
    {
        if (AreMostly(key => HasPounds(key) && MoneyBand.Parse(key) is not null))
        {
            return true;
        }

        var areAllPlain = keys.TrueForAll(key => TableHeading.KeyOf(key) is not null);
        var isSaidToBeMoney = HasPounds(corner) || keys.TrueForAll(key => key.Contains(',') || key == "0");
        return isSaidToBeMoney && !areAllPlain && keys.TrueForAll(key => MoneyBand.Parse(key) is not null);
    }
}
