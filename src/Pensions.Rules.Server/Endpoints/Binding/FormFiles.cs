namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>The files of a form that has arrived, as the services take them.</summary>
internal static class FormFiles
{
    /// <summary>A browser sends a file with no name where none was chosen.</summary>
    public static List<InputFile> ToInputFiles(this IFormFileCollection files)
    {
        var turn = new Lock();
        var chosen = files.Where(file => file.FileName != "");
        return [.. chosen.Select(ToInputFile)];

        InputFile ToInputFile(IFormFile file) =>
            new(Display.OneLine(file.FileName), () => new FormFileStream(file, turn));
    }
}
