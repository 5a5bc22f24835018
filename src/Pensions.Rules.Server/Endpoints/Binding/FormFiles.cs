namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>The files of a form that has arrived, as the services take them.</summary>
internal static class FormFiles
{
    /// <summary>A browser sends a file with no name where none was chosen.</summary>
    public static List<InputFile> ToInputFiles(this IFormFileCollection files) =>
        [
            .. files
                .Where(file => file.FileName != "")
                .Select(file => new InputFile(Display.OneLine(file.FileName), file.OpenReadStream)),
        ];
}
