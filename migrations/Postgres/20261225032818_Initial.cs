using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Pensions.Rules.Migrations.Postgres
{
    /// <inheritdoc />
    internal sealed partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "batch_chunks",
                columns: table => new
                {
                    batch = table.Column<string>(type: "text", nullable: false),
                    chunk = table.Column<long>(type: "bigint", nullable: false),
                    first_position = table.Column<long>(type: "bigint", nullable: false),
                    records = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_batch_chunks", x => new { x.batch, x.chunk });
                });

            migrationBuilder.CreateTable(
                name: "batches",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    fingerprint = table.Column<string>(type: "text", nullable: false),
                    knowledge = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_batches", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "erasures",
                columns: table => new
                {
                    position = table.Column<long>(type: "bigint", nullable: false),
                    entry = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_erasures", x => x.position);
                });

            migrationBuilder.CreateTable(
                name: "job_files",
                columns: table => new
                {
                    job = table.Column<string>(type: "text", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    part = table.Column<long>(type: "bigint", nullable: false),
                    bytes = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_job_files", x => new { x.job, x.name, x.part });
                });

            migrationBuilder.CreateTable(
                name: "jobs",
                columns: table => new
                {
                    id = table.Column<string>(type: "text", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    owner = table.Column<string>(type: "text", nullable: false),
                    created_at = table.Column<string>(type: "text", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    request = table.Column<string>(type: "text", nullable: false),
                    done = table.Column<long>(type: "bigint", nullable: false),
                    total = table.Column<long>(type: "bigint", nullable: false),
                    result = table.Column<string>(type: "text", nullable: true),
                    error = table.Column<string>(type: "text", nullable: true),
                    worker = table.Column<string>(type: "text", nullable: true),
                    lease_until = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_jobs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "ledger",
                columns: table => new
                {
                    position = table.Column<long>(type: "bigint", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    at = table.Column<string>(type: "text", nullable: false),
                    actor = table.Column<string>(type: "text", nullable: false),
                    body = table.Column<string>(type: "text", nullable: false),
                    seal = table.Column<byte[]>(type: "bytea", nullable: true),
                    hash = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ledger", x => x.position);
                });

            migrationBuilder.CreateTable(
                name: "personal",
                columns: table => new
                {
                    position = table.Column<long>(type: "bigint", nullable: false),
                    reference = table.Column<string>(type: "text", nullable: false),
                    content = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_personal", x => x.position);
                });

            migrationBuilder.CreateTable(
                name: "releases",
                columns: table => new
                {
                    sha256 = table.Column<string>(type: "text", nullable: false),
                    content = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_releases", x => x.sha256);
                });

            migrationBuilder.CreateTable(
                name: "retries",
                columns: table => new
                {
                    key_hash = table.Column<string>(type: "text", nullable: false),
                    request_hash = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_retries", x => x.key_hash);
                });

            migrationBuilder.CreateTable(
                name: "settings",
                columns: table => new
                {
                    name = table.Column<string>(type: "text", nullable: false),
                    value = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_settings", x => x.name);
                });

            migrationBuilder.CreateTable(
                name: "sign_ins",
                columns: table => new
                {
                    token_hash = table.Column<string>(type: "text", nullable: false),
                    identity = table.Column<string>(type: "text", nullable: false),
                    expires = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_sign_ins", x => x.token_hash);
                });

            migrationBuilder.CreateIndex(
                name: "batches_fingerprint",
                table: "batches",
                column: "fingerprint");

            migrationBuilder.CreateIndex(
                name: "ledger_governance",
                table: "ledger",
                column: "position",
                filter: "kind <> 'calculation' AND kind <> 'recalculation' AND kind <> 'erasure'");

            migrationBuilder.CreateIndex(
                name: "ledger_recalculations",
                table: "ledger",
                column: "position",
                filter: "kind = 'recalculation'");

            migrationBuilder.Sql("""
                CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
                BEGIN
                    IF TG_TABLE_NAME = 'personal' AND TG_OP = 'DELETE' THEN
                        IF EXISTS (SELECT 1 FROM erasures WHERE position = OLD.position) THEN RETURN OLD; END IF;
                    END IF;
                    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
                END $$;
                CREATE TRIGGER guard_ledger_update BEFORE UPDATE ON ledger FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_ledger_delete BEFORE DELETE ON ledger FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_ledger_truncate BEFORE TRUNCATE ON ledger EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_personal_update BEFORE UPDATE ON personal FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_personal_delete BEFORE DELETE ON personal FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_personal_truncate BEFORE TRUNCATE ON personal EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_erasures_update BEFORE UPDATE ON erasures FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_erasures_delete BEFORE DELETE ON erasures FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_erasures_truncate BEFORE TRUNCATE ON erasures EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_releases_update BEFORE UPDATE ON releases FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_releases_delete BEFORE DELETE ON releases FOR EACH ROW EXECUTE FUNCTION refuse_change();
                CREATE TRIGGER guard_releases_truncate BEFORE TRUNCATE ON releases EXECUTE FUNCTION refuse_change();
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "batch_chunks");

            migrationBuilder.DropTable(
                name: "batches");

            migrationBuilder.DropTable(
                name: "erasures");

            migrationBuilder.DropTable(
                name: "job_files");

            migrationBuilder.DropTable(
                name: "jobs");

            migrationBuilder.DropTable(
                name: "ledger");

            migrationBuilder.DropTable(
                name: "personal");

            migrationBuilder.DropTable(
                name: "releases");

            migrationBuilder.DropTable(
                name: "retries");

            migrationBuilder.DropTable(
                name: "settings");

            migrationBuilder.DropTable(
                name: "sign_ins");
        }
    }
}
