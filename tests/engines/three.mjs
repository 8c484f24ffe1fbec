// The pbr mode against stock three.js drawing the export, with the same camera and lights.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import {check, facetry, finish, gltfFilesUnder, scratch} from "../gltf/support.mjs";
import {openPage} from "./browser.mjs";
import {AimedKnight, SoftLeaves, writeBall, writeMaps, writeSky} from "./samples.mjs";

const Side = 320;
const Limits = {dielectric: 2, metal: 3, environment: 5};
const page = await openPage();
const sky = {map: writeSky(), intensity: 0.8, rotation: 40};
const bands = writeMaps();

function lookAt({min, max}) {
    const size = Math.hypot(...max.map((part, axis) => part - min[axis]));
    const from = (offset) => offset.map((part, axis) => (min[axis] + max[axis]) / 2 + part * size);
    return {
        mode: "pbr",
        antialiasing: false,
        background: "transparent",
        camera: {position: from([0.5, 0.45, 1.05]), target: from([0, 0, 0])},
        ambient: {intensity: 0.15},
        lights: [
            {direction: [0.3, -0.7, -0.65], color: "#fff2e0", intensity: 0.7},
            {type: "point", position: from([1.5, 0.2, 0.3]), color: "#b0c8ff", intensity: 0.35},
        ],
    };
}

async function compare(name, kind, input, {options = [], pose, ...keys} = {}) {
    const posing = pose ? ["--clip", pose.clip, "--time", `${pose.time}`] : [];
    const look = {...lookAt(JSON.parse(facetry("info", input, "--json", ...posing)).bounds), ...keys};
    const lookFile = path.join(scratch, "look.json");
    fs.writeFileSync(lookFile, JSON.stringify(look));
    const shared = [input, "--look", lookFile, ...options];
    facetry("convert", ...shared, "-o", path.join(scratch, "export.glb"));
    facetry("render", ...shared, ...posing, "--size", `${Side}x${Side}`, "-o", path.join(scratch, "facetry.png"));
    const {mean, covered} = await page.evaluate((...given) => globalThis.differenceFromFacetry(...given), look, Side, pose);
    console.log(`${mean.toFixed(2)} of 255  ${kind}  ${name}`);
    assert(covered > 1000 && mean <= Limits[kind]);
}

async function checkBoth(name, kind, input, keys = {}) {
    await check(name, () => compare(name, kind, input, keys));
    await check(`${name} under a sky`, () => compare(name, "environment", input, {...keys, environment: sky}));
}

const surface = (metallicFactor, roughnessFactor, more = {}) => ({pbrMetallicRoughness: {baseColorFactor: [0.9, 0.5, 0.2, 1], metallicFactor, roughnessFactor, ...more}});
const withMaps = {
    ...surface(1, 0.9, {metallicRoughnessTexture: {index: 1}}),
    normalTexture: {index: 0, scale: 0.8},
    occlusionTexture: {index: 1, strength: 0.7},
    emissiveTexture: {index: 2},
    emissiveFactor: [0, 0.02, 0.05],
    extensions: {KHR_materials_emissive_strength: {emissiveStrength: 3}},
};
const coated = {
    ...surface(0, 0.5),
    extensions: {
        KHR_materials_clearcoat: {clearcoatFactor: 1, clearcoatTexture: {index: 1}, clearcoatRoughnessFactor: 0.2},
        KHR_materials_ior: {ior: 1.9},
        KHR_materials_specular: {specularFactor: 0.8, specularTexture: {index: 1}, specularColorFactor: [0.5, 1, 2]},
    },
};
for (const roughness of [0.05, 0.3, 0.9]) {
    await checkBoth(`metal of roughness ${roughness}`, "metal", writeBall(surface(1, roughness)));
}
await checkBoth("all maps", "metal", writeBall(withMaps));
await checkBoth("all maps, with tangents and paint", "metal", writeBall(withMaps, true), {options: ["--paint", "harden,amount=0.7"]});
await checkBoth("clearcoat, IOR and specular", "dielectric", writeBall(coated));
await checkBoth("tone mapping", "dielectric", writeBall(surface(0, 0.3)), {toneMapping: "neutral", exposure: 2});
await checkBoth("Phong maps", "dielectric", "shape:sphere", {material: {specular: 0.7, specularMap: bands, glossMap: bands}});
await checkBoth("painted.ply", "dielectric", path.join(process.env.FACETRY_DATA, "reference/painted.ply"), {paint: true, options: ["--weights-from", "red"]});

await check("a tree with soft leaves", () => compare("a tree with soft leaves", "dielectric", "shape:tree", {options: SoftLeaves}));

/** What the look's own mode cannot show is judged on the export: Facetry and three.js both draw that file. */
async function checkBaked(name, input, options, pose) {
    const baked = path.join(scratch, "baked.glb");
    facetry("convert", input, ...options, "-o", baked);
    await check(name, () => compare(name, "dielectric", baked, {pose}));
}

const Colored = ["gradient", "occlusion", "vary", "tint,color=#ff6030,amount=0.3"].flatMap((tool) => ["--paint", tool]);
await check("painted colours", () => compare("painted colours", "dielectric", "shape:crate", {options: Colored}));
await checkBaked("painted colours in a texture", "shape:crate", [...Colored, "--colors", "texture", "--texture-size", "512"]);
await checkBaked("baked light", "shape:island", ["--look", "daylight", "--bake-light"]);
await checkBaked("baked light in a palette", "shape:island", ["--mode", "flat-triangle", "--bake-light", "--colors", "texture"]);
await checkBaked("a wire", "shape:sphere,density=6", ["--mode", "neon", "--wire", "0.05"]);

if (process.env.FACETRY_MODELS) {
    const model = (name) => path.join(process.env.FACETRY_MODELS, name);
    await checkBoth("Spot", "dielectric", model("spot/spot_control_mesh.obj"));
    await checkBoth("Knight, painted and posed", "dielectric", model("kaykit/Knight.glb"), {
        options: ["--paint", "harden,node=*Helmet*", "--paint", "soften,node=*Cape*", "--paint", "harden,node=*Body,amount=0.6"],
        pose: {clip: "Running_A", time: 0.3},
    });
    const running = {options: AimedKnight, pose: {clip: "Running_A", time: 0.3}};
    await check("Knight, aimed and posed", () => compare("Knight, aimed and posed", "dielectric", model("kaykit/Knight.glb"), running));
    await checkBaked("Knight, outlined and posed", model("kaykit/Knight.glb"), ["--outline", "0.02"], running.pose);
    for (const [name, kind] of [
        ["01_cube_no_material", "metal"],
        ["01_principled_material", "metal"],
        ["01_unlit", "dielectric"],
        ["05_metallic_sphere_light", "metal"],
        ["08_combine_orm", "metal"],
        ["12_orm_two_uvmaps", "metal"],
        ["01_color_attribute", "metal"],
    ]) {
        await checkBoth(name, kind, gltfFilesUnder(model(`khronos/${name}`))[0]);
    }
}
await page.browser().close();
finish();
