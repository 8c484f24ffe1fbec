// Exports real models with two or three options at random, and checks what must hold whatever they are: the file is
// valid, the outline is kept, and nothing open turns black. FACETRY_SEED and FACETRY_ROUNDS explore further.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import {check, facetry, finish, scratch, validationErrors} from "./support.mjs";

if (!process.env.FACETRY_MODELS) {
    console.log("Skipped: FACETRY_MODELS is not set.");
    process.exit(77);
}

const Models = [
    "kenney/cloud.glb", "kenney/character.glb", "kenney/platform-grass-large-round.glb", "kaykit/gltf/chest.glb", "kaykit/obj/chest.obj",
    "kaykit/Knight.glb", "spot/spot_quadrangulated.obj", "classic/suzanne.obj", "classic/teapot.obj", "assemblies/cactus.gltf", "assimp/Collada/duck.dae",
];

/** Each gets the model's diagonal and triangles. Simplify comes once, since its flags do not add up. */
const Options = [
    ({triangles}) => ["--simplify", `${Math.ceil(triangles * 0.6)}`, ...pick([[], ["--face-colors"], ["--face-colors", "--palette", "8"], ["--rebake", "256"]])],
    () => ["--triangulate"],
    () => ["--facet", pick(["triangles", "polygons"])],
    () => ["--weights-from", "angle", "--mode", "blended"],
    () => ["--paint", pick(["harden", "soften", "blur"])],
    () => ["--paint", pick(["radial", "directional", "flatten", "weighted", "envelope"])],
    () => ["--paint", pick(["tint,color=#ffd0a0", "tint,color=#4080ff,mode=replace,amount=0.5", "gradient", "vary"])],
    () => ["--paint", "occlusion"],
    () => ["--look", pick(["studio", "daylight", "clay"]), "--bake-light"],
    () => ["--colors", "texture", "--texture-size", "512"],
    ({diagonal}) => ["--outline", `${diagonal / 1000}`, "--set", "toon.outlineColor=#808080"],
    () => ["--back-faces", "copy"],
    () => ["--up", "z"],
];

let state = Number(process.env.FACETRY_SEED ?? 1);

/** Park and Miller's generator. */
function pick(items) {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
}

const Side = 128;
const Backdrop = [255, 0, 255];

/** The unlit colour of each pixel, or null where the model is not. `upright` turns a place into the file's space. */
function draw(file, {centre, diagonal}, upright) {
    const picture = path.join(scratch, "picture.ppm");
    const eye = centre.map((part, axis) => part + [0.7, 0.6, 1.3][axis] * diagonal);
    const camera = Object.entries({position: eye, target: centre, up: [0, 1, 0]}).flatMap(([key, value]) => ["--set", `camera.${key}=${upright(value)}`]);
    facetry("render", file, "--mode", "unlit", "--set", "antialiasing=false", "--set", "background=#ff00ff", ...camera, "--size", `${Side}x${Side}`, "-o", picture);
    const bytes = fs.readFileSync(picture).subarray(-3 * Side * Side);
    return Array.from({length: Side * Side}, (_, at) => [...bytes.subarray(3 * at, 3 * at + 3)])
        .map((pixel) => (pixel.every((level, at) => level === Backdrop[at]) ? null : pixel));
}

function describe(name) {
    const file = path.join(process.env.FACETRY_MODELS, name);
    const {triangles, bounds: {min, max}} = JSON.parse(facetry("info", file, "--json"));
    const model = {name, file, triangles, centre: min.map((part, axis) => (part + max[axis]) / 2), diagonal: Math.hypot(...max.map((part, axis) => part - min[axis]))};
    return {...model, picture: draw(file, model, (place) => place)};
}

async function checkExport(model, words) {
    const out = path.join(scratch, "out.glb");
    facetry("convert", model.file, ...words, "-o", out);
    assert.deepEqual((await validationErrors(out)).slice(0, 3), []);

    const after = draw(out, model, words.includes("--up") ? ([x, y, z]) => [x, z, -y] : (place) => place);
    const share = (test) => model.picture.filter((before, at) => test(before, after[at])).length / model.picture.filter(Boolean).length;
    const moved = share((before, now) => !before !== !now);
    const blackened = share((before, now) => before && now && Math.max(...before) > 100 && Math.max(...now) < 20);
    assert(moved < (words.includes("--simplify") ? 0.06 : 0.02), `${moved} of the outline moved`);
    assert(blackened < 0.01, `${blackened} turned black`);
}

for (const model of Models.map(describe)) {
    for (let round = 0; round < Number(process.env.FACETRY_ROUNDS ?? 4); ++round) {
        const chosen = new Set();
        for (const count = pick([2, 3]); chosen.size < count;) {
            chosen.add(pick(Options));
        }
        const words = [...chosen].flatMap((option) => option(model));
        await check(`${model.name} ${words.join(" ")}`, () => checkExport(model, words));
    }
}
finish();
