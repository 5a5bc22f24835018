using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Pensions.Rules.Migrations.Sqlite
{
    /// <inheritdoc />
    internal sealed partial class RecordLife : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ledger_governance",
                table: "ledger");

            migrationBuilder.CreateIndex(
                name: "ledger_actors",
                table: "ledger",
                columns: new[] { "actor", "position" });

            migrationBuilder.CreateIndex(
                name: "ledger_governance",
                table: "ledger",
                column: "position",
                filter: "kind <> 'calculation' AND kind <> 'recalculation' AND kind <> 'erasure' AND kind <> 'void'");

            // A query uses one of these only if it gives the expression word for word.
            migrationBuilder.Sql("""
                CREATE INDEX ledger_successors ON ledger (substr(body, instr(body, '"recalculates":"') + 17, 10)) WHERE kind = 'recalculation';
                CREATE INDEX ledger_voids ON ledger (substr(body, 13, 10)) WHERE kind = 'void';
                CREATE INDEX personal_references ON personal (position / 16384, CASE WHEN replace(reference, char(160), '') GLOB '*[^ -~]*' THEN ' ' ELSE upper(replace(replace(reference, char(160), ''), ' ', '')) END);
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("DROP INDEX ledger_successors; DROP INDEX ledger_voids; DROP INDEX personal_references;");

            migrationBuilder.DropIndex(
                name: "ledger_actors",
                table: "ledger");

            migrationBuilder.DropIndex(
                name: "ledger_governance",
                table: "ledger");

            migrationBuilder.CreateIndex(
                name: "ledger_governance",
                table: "ledger",
                column: "position",
                filter: "kind <> 'calculation' AND kind <> 'recalculation' AND kind <> 'erasure'");
        }
    }
}
