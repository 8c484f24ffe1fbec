// Prints every error that Khronos's validator finds in the files named, and fails if there is one.
const fs = require("node:fs");
const validator = require("gltf-validator");

async function main(files) {
    let errors = 0;
    for (const file of files) {
        const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)), {maxIssues: 0});
        for (const issue of report.issues.messages.filter((message) => message.severity === 0).slice(0, 5)) {
            console.log(`${file}: ${issue.code} ${issue.pointer ?? ""} ${issue.message}`);
        }
        errors += report.issues.numErrors;
    }
    console.log(`${files.length} files, ${errors} errors`);
    process.exitCode = errors > 0 || files.length === 0 ? 1 : 0;
}

main(process.argv.slice(2));
