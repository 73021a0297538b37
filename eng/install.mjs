import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

// Without apt, Playwright downloads its own Chromium, and the font checkers and the PDF tools must be on the PATH.
export const testPackages = ["chromium-headless-shell", "chromium", "firefox-esr", "gir1.2-webkit2-4.1", "python3-gi-cairo", "xvfb", "xauth", "opentype-sanitizer", "fonttools", "python3-fonttools", "python3-brotli", "fonts-dejavu-core", "weasyprint", "poppler-utils"];

/**
 * Installs those of the packages that are missing. It does nothing on a system without apt.
 * @param {string[]} packages
 */
export function installDebianPackages(packages) {
  if (!existsSync("/usr/bin/apt-get")) {
    return;
  }
  const missing = packages.filter(name => spawnSync("dpkg-query", ["--show", "--showformat=${db:Status-Status}", name], { encoding: "utf8" }).stdout !== "installed");
  const apt = [...(process.getuid?.() === 0 ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  for (const step of missing.length > 0 ? [["update"], ["install", "--yes", "--no-install-recommends", ...missing]] : []) {
    if (spawnSync(apt[0], [...apt.slice(1), ...step], { stdio: ["inherit", "ignore", "inherit"] }).status !== 0) {
      throw new Error(`These packages could not be installed: ${missing.join(", ")}.`);
    }
  }
}
