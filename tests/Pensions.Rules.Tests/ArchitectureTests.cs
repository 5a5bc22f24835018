using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.EntityFrameworkCore;
using Pensions.Rules.Migrations;
using Pensions.Rules.Store;

namespace Pensions.Rules.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("migrations", "")]
    [InlineData("src/Pensions.Rules", "")]
    [InlineData("src/Pensions.Rules.Files", "Pensions.Rules")]
    [InlineData("src/Pensions.Rules.Store", "Pensions.Rules Pensions.Rules.Migrations")]
    [InlineData("src/Pensions.Rules.Application", "Pensions.Rules.Files Pensions.Rules.Store")]
    [InlineData("src/Pensions.Rules.Server", "Pensions.Rules.Application")]
    [InlineData("src/Pensions.Rules.Cli", "Pensions.Rules.Server")]
    public void Each_project_depends_only_on_those_before_it(string folder, string allowed)
    {
        var project = XDocument.Load(Directory.GetFiles(Repository.At(folder), "*.csproj").Single());
        Assert.Equal(
            allowed,
            string.Join(
                ' ',
                project
                    .Descendants("ProjectReference")
                    .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")!))
            )
        );
    }

    [Fact]
    public void No_source_file_names_a_scheme_or_writes_raw_markup()
    {
        var banned = new Regex(
            string.Join(
                '|',
                Bundle.Releases.Select(release => Regex.Escape(release.Name)).Append(@"\.Raw\(|HtmlString")
            )
        );
        var files = Directory
            .GetFiles(Repository.At("src"), "*.cs*", SearchOption.AllDirectories)
            .Where(file => !file.Contains($"{Path.DirectorySeparatorChar}obj", StringComparison.Ordinal))
            .ToList();
        Assert.True(files.Count > 100);
        Assert.DoesNotContain(files, file => banned.IsMatch(File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("unopened.db")]
    [InlineData("postgres://127.0.0.1/unopened")]
    public void The_store_knows_every_migration_and_the_model_needs_no_more(string location)
    {
        using var database = Database.At(location);
        using StoreContext context = database.FilePath is null ? new PostgresStoreContext() : new SqliteStoreContext();
        Assert.Equal(context.Database.GetMigrations(), database.Migrations);
        Assert.False(context.Database.HasPendingModelChanges());
    }
}
