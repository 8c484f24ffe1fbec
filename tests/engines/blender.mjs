// Blender imports exports, and must find the source's names, rig, clips and materials, and the painted normals.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import {assertClose, check, facetry, finish, programOrSkip, scratch} from "../gltf/support.mjs";
import {readGlb} from "./glb.mjs";
import {anglesBetween, cornersOfGlb} from "./normals.mjs";
import {writeBall, writeMaps, writeMaterialBall} from "./samples.mjs";

const blender = programOrSkip("blender");

function runInBlender(name, ...words) {
    const script = new URL(name, import.meta.url).pathname;
    execFileSync(blender, ["-b", "--factory-startup", "--python-exit-code", "1", "-P", script, "--", ...words], {stdio: "pipe", env: {...process.env, HOME: scratch}});
}

function describe(file, clip = "", seconds = 0) {
    runInBlender("describe_in_blender.py", file, clip, `${seconds}`);
    return JSON.parse(fs.readFileSync(`${file}.json`));
}

/** What Blender should find in an export of a glTF file. */
function describeGlb(file) {
    const {json} = readGlb(file);
    const materialOf = ({baseColorFactor = [1, 1, 1], baseColorTexture, metallicFactor = 1}) => ({color: baseColorFactor.slice(0, 3), textured: !!baseColorTexture, metallic: metallicFactor});
    return {
        bones: json.skins[0].joints.map((joint) => json.nodes[joint].name).sort(),
        actions: json.animations.map((clip) => clip.name).sort(),
        shapeKeys: [],
        materials: Object.fromEntries(json.materials.map((material) => [material.name, materialOf(material.pbrMetallicRoughness)])),
    };
}

const boundsOf = (corners) => [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((axis) => corners.reduce((most, corner) => pick(most, corner[axis]), corners[0][axis])));

function checkMaterials(found, expected) {
    assert.deepEqual(Object.keys(found), Object.keys(expected));
    for (const [name, {color, textured, metallic}] of Object.entries(expected)) {
        assert.equal(found[name].textured, textured);
        assert(Math.abs(found[name].metallic - metallic) < 1e-3 && (textured || color.every((part, at) => Math.abs(found[name].color[at] - part) < 1e-3)));
    }
}

function checkExport(name, clip, seconds) {
    const source = path.join(scratch, path.basename(name));
    fs.copyFileSync(path.join(process.env.FACETRY_MODELS, name), source);
    const painted = [source, "--paint", "soften,amount=0.5", "--paint", "harden,amount=0.5"];
    const [fbx, glb] = ["painted.fbx", "painted.glb"].map((file) => path.join(scratch, file));
    facetry("convert", ...painted, "-o", fbx);
    const found = describe(fbx, clip, seconds);
    const expected = name.endsWith(".glb") ? describeGlb(source) : describe(source, clip, seconds);
    for (const list of ["bones", "actions", "shapeKeys"]) {
        assert.deepEqual(found[list], expected[list]);
    }
    checkMaterials(found.materials, expected.materials);

    const {min, max} = JSON.parse(facetry("info", source, "--json", "--clip", clip, "--time", `${seconds}`)).bounds;
    const size = Math.hypot(...max.map((part, axis) => part - min[axis]));
    const bounds = expected.positions ? boundsOf(expected.positions) : [...min, ...max];
    const off = Math.max(...boundsOf(found.positions).map((part, at) => Math.abs(part - bounds[at]))) / size;

    facetry("convert", ...painted, "-o", glb);
    const angles = anglesBetween(found.corners, cornersOfGlb(glb));
    console.log(`${name}: ${found.bones.length} bones, ${found.actions.length} actions, ${found.shapeKeys.length} shape keys, bounds off by ${off.toExponential(1)}, normals by ${angles.at(-1).toFixed(2)} degrees (99%: ${angles[Math.floor(angles.length * 0.99)].toFixed(2)})`);
    assert(off < 0.01 && angles.at(-1) < 1);
}

function describeExport(source, extension) {
    const file = path.join(scratch, `export.${extension}`);
    facetry("convert", source, "-o", file);
    return describe(file);
}

await check("metal and roughness", () => {
    const {color, metallic, roughness} = describeExport(writeMaterialBall([0.8, 0.2, 0.1], 0.75, 0.3), "fbx").materials.Paint;
    assertClose([...color, metallic, roughness], [0.8, 0.2, 0.1, 0.75, 0.3]);
});

await check("their maps", () => {
    writeMaps();
    const ball = writeBall({name: "Paint", pbrMetallicRoughness: {metallicFactor: 0.5, metallicRoughnessTexture: {index: 1}}});
    const {metallic, roughness} = describeExport(ball, "fbx").materials.Paint;
    // The means of the map's blue and green, times their factors.
    assertClose([metallic, roughness], [0.5 * 0.5, 0.6], 0.01);
});

const readerSample = (name) => path.join(process.env.FACETRY_DATA, "misread/readers", name);

await check("metal and roughness in OBJ", () => {
    const plain = describeExport(writeMaterialBall([0.8, 0.2, 0.1], 0.75, 0.3), "obj").materials.Paint;
    const mapped = describeExport(readerSample("blender-rough-metal.fbx"), "obj").materials.Paint;
    assertClose([plain.metallic, plain.roughness, mapped.metallic, mapped.roughness], [0.75, 0.3, 1, 0.9], 0.01);
});

function checkCollada() {
    assert.deepEqual(describeExport(readerSample("two-materials.obj"), "dae").meshes, ["Card"]);
    const source = writeMaterialBall([0.8, 0.2, 0.1], 0, 0.5);
    const json = JSON.parse(fs.readFileSync(source));
    json.nodes.find((node) => "mesh" in node).name = "rig:Kugel #2 球";
    fs.writeFileSync(source, JSON.stringify(json));
    const {meshes, materials} = describeExport(source, "dae");
    assert.deepEqual(meshes, ["rig:Kugel #2 球"]);
    // Blender takes the file's numbers as they are, and they are sRGB.
    assertClose(materials.Paint.color, [0.8, 0.2, 0.1].map((part) => 1.055 * part ** (1 / 2.4) - 0.055));
}

// Debian 13 builds Blender without Collada.
if (execFileSync(blender, ["-b", "--factory-startup", "--python-expr", "import bpy; print('collada', getattr(bpy.app.build_options, 'collada', False))"], {encoding: "utf8", env: {...process.env, HOME: scratch}}).includes("collada True")) {
    await check("names and colour in Collada", checkCollada);
} else {
    console.log("Skipped: this Blender cannot read Collada.");
}

await check("tangents", () => {
    writeMaps();
    runInBlender("tangents_from_blender.py", path.join(scratch, "bumps.png"), scratch);
    assert("TANGENT" in readGlb(path.join(scratch, "given.glb")).json.meshes[0].primitives[0].attributes);
    const [given, made] = ["given", "none"].map((name) => {
        facetry("render", path.join(scratch, `${name}.glb`), "--mode", "pbr", "--size", "256x256", "-o", path.join(scratch, `${name}.bmp`));
        return fs.readFileSync(path.join(scratch, `${name}.bmp`));
    });
    const worst = given.reduce((most, level, at) => Math.max(most, Math.abs(level - made[at])), 0);
    console.log(`Suzanne with made tangents is within ${worst} of 255 of Suzanne with Blender's`);
    assert(worst <= 2);
});

await check("weighted normals", () => {
    const [prop, aimed] = ["prop.obj", "aimed.glb"].map((name) => path.join(scratch, name));
    runInBlender("weighted_from_blender.py", prop);
    facetry("convert", prop, "--paint", "weighted", "-o", aimed);
    const expected = JSON.parse(fs.readFileSync(`${prop}.json`));
    const worst = anglesBetween(cornersOfGlb(aimed), expected).at(-1);
    console.log(`Weighted normals are within ${worst.toFixed(3)} degrees of Blender's modifier`);
    assert(expected.length > 300 && worst < 0.2);
});

const props = ["kenney/cloud.glb", "kenney/character.glb", "kenney/platform-grass-large-round.glb", "kaykit/gltf/chest.glb", "kaykit/Knight.glb", "assemblies/cactus.gltf", "classic/suzanne.obj"];
for (const name of process.env.FACETRY_MODELS ? props : []) {
    await check(`occlusion on ${name}`, () => {
        const [source, out] = [path.join(process.env.FACETRY_MODELS, name), path.join(scratch, "occluded.glb")];
        const {min, max} = JSON.parse(facetry("info", source, "--json")).bounds;
        facetry("convert", source, "--paint", "occlusion", "-o", out);
        runInBlender("occlusion_in_cycles.py", out, `${Math.hypot(...max.map((part, at) => part - min[at])) / 5}`);
        const {difference, dark} = JSON.parse(fs.readFileSync(`${out}.json`));
        console.log(`Occlusion on ${name} differs from Cycles's by ${difference.toFixed(3)}, and ${(100 * dark).toFixed(2)}% is open but dark`);
        assert(difference < 0.06 && dark < 0.002);
    });
}

const rigs = [
    ["kaykit/Knight.glb", "Running_A", 0.3],
    ["fbx/maya_game_sausage_7500_binary_combined.fbx", "wiggle", 1 / 3],
    ["fbx/maya_blend_shape_cube_7700_binary.fbx", "Take 001", 1.5],
];
for (const [name, clip, seconds] of process.env.FACETRY_MODELS ? rigs : []) {
    await check(name, () => checkExport(name, clip, seconds));
}
finish();
