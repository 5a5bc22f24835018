namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>A box for each table in an upload. A name in it adds that table to the set.</summary>
internal sealed class NewTableFields(Upload upload, FormState form)
{
    private const int LongestTitle = 50;

    public IEnumerable<FormField> All => upload.Found.Select((_, index) => For(index));

    public bool AreShown => upload.Wanted.Count == 0 || Unmatched.Count > 0 || All.Any(box => box.IsAnswered);

    /// <summary>The places of the tables that match none of the set's. GAD's workbook always has many such.</summary>
    public List<string> Unmatched
    {
        get
        {
            var suggested = upload.Wanted.Select(table => table.Suggested).OfType<int>();
            var matched = suggested.Concat(upload.Wanted.SelectMany(table => table.Rivals)).ToHashSet();
            var others = upload.Found.Where((table, index) => table.GadName is null && !matched.Contains(index));
            return upload.Wanted.Count == 0 ? [] : [.. others.Select(PlaceOf)];
        }
    }

    /// <summary>The places of the tables that could each be this one.</summary>
    public string RivalsFor(WantedTable table) =>
        string.Join(", ", table.Rivals.Select(index => PlaceOf(upload.Found[index])));

    public string LabelOf(UploadedTable table)
    {
        var title = table.Title is { Length: > LongestTitle } ? table.Title[..LongestTitle] + "…" : table.Title;
        string?[] parts =
        [
            PlaceOf(table),
            table.Reference,
            table.GadName,
            title,
            table.IsWithdrawn ? "withdrawn" : null,
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    /// <summary>Only in a new set, where a name cannot be a slip for one that is there already.</summary>
    public void SuggestNames()
    {
        foreach (var (index, table) in upload.Found.Index())
        {
            if (upload.Wanted.Count == 0 && table.SuggestedName is { } name)
            {
                form.Suggest(For(index).Name, name);
            }
        }
    }

    public IEnumerable<ChosenTable> Read() =>
        from each in All.Index()
        where each.Item.IsAnswered
        select new ChosenTable(each.Item.Text!, each.Index);

    private FormField For(int index) => new(form, $"new.{Display.Digits(index)}", LabelOf(upload.Found[index]));

    /// <summary>Sheets of several workbooks may share a name.</summary>
    private string PlaceOf(UploadedTable table)
    {
        var needsFile = upload.Files.Count > 1 && table.Place != table.File;
        return needsFile ? $"{table.Place} in {table.File}" : table.Place;
    }
}
