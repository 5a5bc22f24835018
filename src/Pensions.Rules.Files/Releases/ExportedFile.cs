namespace Pensions.Rules.Files.Releases;

/// <summary>One file of an exported release.</summary>
/// <param name="Name">Its name within the release's folder.</param>
internal readonly record struct ExportedFile(string Name, byte[] Bytes);
