// Runs all tests, and installs what they need first. It ends with the totals.
// --fast leaves out the end-to-end tests, which need a browser, and the tests that run other frameworks' compilers.
// --no-build uses the last Release build. Tests of an SDK that is not installed count as skipped.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { fileURLToPath } from "node:url";
import { installDebianPackages, testPackages } from "./install.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const results = "artifacts/test-results";

// The tests start hundreds of short .NET processes. With the defaults, a third of their time goes into optimising code that is soon done.
Object.assign(process.env, { DOTNET_TieredPGO: "0", DOTNET_TC_CallCountThreshold: "0x1000", DOTNET_EnableWriteXorExecute: "0" });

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

const isFast = process.argv.includes("--fast");
const projects = ["IconBlazor.Tests", "IconBlazor.Compiler.Tests", ...(isFast ? [] : ["IconBlazor.EndToEnd.Tests"])];
const filter = isFast ? ["--filter", "FullyQualifiedName!~FrameworkTests"] : [];
const builds = isFast ? projects.map(project => `tests/${project}`) : ["IconBlazor.sln"];

installDebianPackages(testPackages);
rmSync(results, { recursive: true, force: true });
mkdirSync(results, { recursive: true });
if (!process.argv.includes("--no-build") && !builds.every(target => dotnet("build", target, "-c", "Release"))) {
  process.exit(1);
}

// All projects run at once. The unit tests have a low priority, so that they take the time in which the end-to-end tests wait.
const outcomes = await Promise.all(projects.map(async project => {
  const options = ["-c", "Release", "--no-build", ...filter, "--logger", `trx;LogFileName=${project}.trx`, "--results-directory", results];
  const tests = spawn("dotnet", ["test", `tests/${project}`, ...options], { stdio: "inherit" });
  if (tests.pid && !project.includes("EndToEnd")) {
    setPriority(tests.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  }
  return (await once(tests, "exit"))[0] === 0;
}));
const skipped = total("total") - total("executed");
console.log(`${total("passed")} passed, ${total("executed") - total("passed")} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exit(outcomes.every(Boolean) ? 0 : 1);
