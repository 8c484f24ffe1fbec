// What the checks in this folder share. CTest sets the variables.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import {createRequire} from "node:module";
import os from "node:os";
import path from "node:path";

export const modules = path.join(process.env.FACETRY_NPM, "node_modules");
if (!fs.existsSync(modules)) {
    console.log("Skipped: the npm packages are not installed. scripts/test installs them.");
    process.exit(77);
}
export const require = createRequire(modules + path.sep);

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "facetry-"));
process.on("exit", () => fs.rmSync(scratch, {recursive: true}));

export const dataFile = (name) => path.join(process.env.FACETRY_DATA, name);

export function assertClose(found, expected, tolerance = 2e-3) {
    assert(expected.every((value, at) => Math.abs(found[at] - value) < tolerance), `${found}`);
}

export function facetry(...words) {
    return execFileSync(process.env.FACETRY_BINARY, words, {encoding: "utf8", stdio: ["ignore", "pipe", "pipe"]});
}

/** The path of a program that a check needs. Without it the check is skipped, unless this is CI. */
export function programOrSkip(name) {
    const found = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)).find(fs.existsSync);
    if (!found) {
        console.log(`Skipped: ${name} is not installed.`);
        process.exit(process.env.CI ? 1 : 77);
    }
    return found;
}

export function gltfFilesUnder(folder) {
    if (!folder) {
        return [];
    }
    return fs.readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
        const file = path.join(folder, entry.name);
        if (entry.isDirectory()) {
            return gltfFilesUnder(file);
        }
        return /\.(gltf|glb|vrm)$/i.test(file) ? [file] : [];
    });
}

/** The errors that Khronos's validator finds. */
export async function validationErrors(file) {
    const externalResourceFunction = async (uri) => fs.readFileSync(path.join(path.dirname(file), decodeURIComponent(uri)));
    const bytes = new Uint8Array(fs.readFileSync(file));
    const report = await require("gltf-validator").validateBytes(bytes, {maxIssues: 0, externalResourceFunction});
    return report.issues.messages.filter((message) => message.severity === 0);
}

let checks = 0;
let failures = 0;

export async function check(name, run) {
    ++checks;
    try {
        await run();
    } catch (error) {
        ++failures;
        console.log(`FAIL ${name}: ${error.message.slice(0, 600)}`);
    }
}

export function finish() {
    console.log(`${checks - failures} passed, ${failures} failed`);
    process.exitCode = failures > 0 || checks === 0 ? 1 : 0;
}
