// Runs all tests, and installs what they need first. It ends with the totals.
// --no-build uses the last Release build. Tests of an SDK that is not installed count as skipped.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { installDebianPackages, testPackages } from "./install.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const results = "artifacts/test-results";

/** @param {string[]} args */
function dotnet(...args) {
  return spawnSync("dotnet", args, { stdio: "inherit" }).status === 0;
}

/** @param {string} counter */
function total(counter) {
  return readdirSync(results)
    .filter(file => file.endsWith(".trx"))
    .reduce((sum, file) => sum + Number(readFileSync(`${results}/${file}`, "utf8").match(`<Counters [^>]*\\b${counter}="(\\d+)"`)?.[1]), 0);
}

installDebianPackages(testPackages);
rmSync(results, { recursive: true, force: true });
mkdirSync(results, { recursive: true });
if (!process.argv.includes("--no-build") && !dotnet("build", "IconBlazor.sln", "-c", "Release")) {
  process.exit(1);
}

// One project at a time, since the end-to-end tests pack what the others are running.
const outcomes = ["IconBlazor.Tests", "IconBlazor.Compiler.Tests", "IconBlazor.EndToEnd.Tests"].map(project =>
  dotnet("test", `tests/${project}`, "-c", "Release", "--no-build", "--logger", `trx;LogFileName=${project}.trx`, "--results-directory", results));

const skipped = total("total") - total("executed");
console.log(`${total("passed")} passed, ${total("executed") - total("passed")} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exit(outcomes.every(Boolean) ? 0 : 1);
