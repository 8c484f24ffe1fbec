// Exports every test model as a GLB and as a document, and gives them to Khronos's validator.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import {check, facetry, finish, scratch, validationErrors} from "./support.mjs";

const data = (name) => path.join(process.env.FACETRY_DATA, name);
const maps = ["--look", data("reference/maps.look.json")];
const cases = [
    ["shape:island"],
    [data("reference/pebble.obj"), ...maps],
    [data("reference/painted.ply"), ...maps, "--weights", "red"],
    [data("reference/mirrored.gltf"), "--mode", "blended"],
    [data("misread/gltf/no-normals.gltf"), ...maps, "--simplify", "40"],
    [data("awkward/survey-coordinates.obj")],
    [data("documents/version-1.facetry")],
    [data("documents/version-2.facetry")],
    [data("rigged.dae")],
    [data("rigged.dae"), "--paint", "radial,amount=0.6", "--back-faces", "copy"],
    ["shape:tree", "--paint", "envelope,material=Leaves", "--back-faces", "aimed"],
    [data("rigged.dae"), "--paint", "vary", "--paint", "occlusion", "--outline", "0.02"],
    [data("rigged.dae"), "--mode", "neon", "--wire", "0.05", "--outline", "0.02"],
    [data("reference/pebble.obj"), ...maps, "--paint", "gradient", "--colors", "texture", "--texture-size", "128"],
    ["shape:island", "--look", "toon", "--bake-light", "--outline", "0.02"],
    ["shape:tree", "--bake-light", "--colors", "texture", "--texture-size", "512", "--back-faces", "copy"],
    [data("rigged.dae"), "--clip", "0", "--time", "0.5"],
];
const models = process.env.FACETRY_MODELS;
if (models) {
    const rows = fs.readFileSync(path.join(models, "expected.tsv"), "utf8").trim().split("\n").slice(1);
    // round_trip.mjs has the glTF files, some of which come with errors.
    const others = rows.map((row) => row.split("\t")[0]).filter((file) => !/\.(gltf|glb)$/.test(file));
    cases.push(...others.map((file) => [path.join(models, file), "--mode", "blended"]));
    const knight = path.join(models, "kaykit/Knight.glb");
    cases.push([knight, "--bake-light", "--outline", "0.02"], [knight, "--mode", "neon", "--wire", "0.004"]);
}
for (const words of cases) {
    for (const extension of ["glb", "facetry"]) {
        await check(`${words.join(" ")} as ${extension}`, async () => {
            const out = path.join(scratch, `out.${extension}`);
            facetry("convert", ...words, "-o", out);
            assert.deepEqual((await validationErrors(out)).slice(0, 3), []);
        });
    }
}
finish();
