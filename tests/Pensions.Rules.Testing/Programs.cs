namespace Pensions.Rules.Testing;

internal static class Programs
{
    /// <summary>Builds a C# program, with any other files in its folder, and gives what it prints.</summary>
    public static string RunProgram(this Scratch scratch, string folder, string source, params string[] args)
    {
        scratch.Write(folder + "/Program.cs", source);
        var project = scratch.Write(
            folder + "/program.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><UseAppHost>false</UseAppHost></PropertyGroup>
            </Project>
            """
        );
        Child
            .Run(
                "dotnet",
                "build",
                project,
                "-c",
                "Release",
                "-o",
                scratch.At(folder + "/out"),
                "--disable-build-servers"
            )
            .Expect(0);
        return Child.Run("dotnet", [scratch.At(folder + "/out/program.dll"), .. args]).Expect(0).Output;
    }
}
