// Blender imports painted FBX exports, and must find the source's rig, clips and materials, and the painted normals.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import {check, facetry, finish, programOrSkip, scratch} from "../gltf/support.mjs";
import {readGlb} from "./glb.mjs";

const blender = programOrSkip("blender");
if (!process.env.FACETRY_MODELS) {
    console.log("Skipped: the third-party models are not available.");
    process.exit(77);
}

function describe(file, clip, seconds) {
    const script = new URL("describe_in_blender.py", import.meta.url).pathname;
    execFileSync(blender, ["-b", "--factory-startup", "--python-exit-code", "1", "-P", script, "--", file, clip, `${seconds}`], {stdio: "pipe", env: {...process.env, HOME: scratch}});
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

/** The position and normal of each vertex, in its mesh's own space. */
function verticesOfGlb(file) {
    const {json, vectors} = readGlb(file);
    return json.meshes.flatMap((mesh) => mesh.primitives).flatMap(({attributes}) => {
        const [positions, normals] = [attributes.POSITION, attributes.NORMAL].map(vectors);
        return Array.from({length: positions.length / 3}, (_, at) => [positions, normals].flatMap((values) => values.slice(at * 3, at * 3 + 3)));
    });
}

const boundsOf = (corners) => [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((axis) => corners.reduce((most, corner) => pick(most, corner[axis]), corners[0][axis])));

/** For each corner, the angle to the most alike normal among the expected corners at its place. */
function anglesBetween(corners, expected, size) {
    const cellOf = (corner) => Math.round((corner[0] + corner[1] + corner[2]) / (size * 1e-3));
    const cells = new Map();
    expected.forEach((corner) => cells.set(cellOf(corner), [...(cells.get(cellOf(corner)) ?? []), corner]));
    return corners.map(([x, y, z, nx, ny, nz]) => {
        const nearby = [-1, 0, 1].flatMap((step) => cells.get(cellOf([x, y, z]) + step) ?? []).filter((other) => Math.hypot(other[0] - x, other[1] - y, other[2] - z) < size * 5e-4);
        return (Math.acos(Math.min(Math.max(-1, ...nearby.map((other) => other[3] * nx + other[4] * ny + other[5] * nz)), 1)) * 180) / Math.PI;
    });
}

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
    const angles = anglesBetween(found.corners, verticesOfGlb(glb), Math.max(...boundsOf(found.corners).map(Math.abs))).sort((a, b) => a - b);
    console.log(`${name}: ${found.bones.length} bones, ${found.actions.length} actions, ${found.shapeKeys.length} shape keys, bounds off by ${off.toExponential(1)}, normals by ${angles.at(-1).toFixed(2)} degrees (99%: ${angles[Math.floor(angles.length * 0.99)].toFixed(2)})`);
    assert(off < 0.01 && angles.at(-1) < 1);
}

for (const [name, clip, seconds] of [
    ["kaykit/Knight.glb", "Running_A", 0.3],
    ["fbx/maya_game_sausage_7500_binary_combined.fbx", "wiggle", 1 / 3],
    ["fbx/maya_blend_shape_cube_7700_binary.fbx", "Take 001", 1.5],
]) {
    await check(name, () => checkExport(name, clip, seconds));
}
finish();
