// Autodesk's FBX SDK, inside FBX2glTF, reads FBX exports. Unity and Unreal use the same reader.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import {assertClose, check, dataFile, facetry, finish, modules, scratch} from "../gltf/support.mjs";
import {readGlb} from "./glb.mjs";
import {anglesBetween, cornersOfGlb} from "./normals.mjs";
import {PaintedKnight, writeMaterialBall} from "./samples.mjs";

const reader = path.join(modules, "fbx2gltf/bin/Linux/FBX2glTF");
// The package comes without its run bit.
fs.chmodSync(reader, 0o755);

/** The paths of a direct GLB export, and of what the SDK made of an FBX export. */
function throughSdk(...converting) {
    const folder = fs.mkdtempSync(path.join(scratch, "sdk"));
    const [direct, fbx, read] = ["direct.glb", "model.fbx", "read.glb"].map((name) => path.join(folder, name));
    facetry("convert", ...converting, "-o", direct);
    facetry("convert", ...converting, "-o", fbx);
    execFileSync(reader, ["--binary", "--input", fbx, "--output", read], {stdio: "pipe"});
    return {direct, read};
}

const namesOf = (items) => [...new Set(items.map((item) => item.name))].sort();
const jointsOf = (json) => namesOf(json.skins.flatMap((skin) => skin.joints.map((joint) => json.nodes[joint])));
const targetCountOf = (json) => json.meshes.reduce((sum, mesh) => sum + (mesh.primitives[0].targets?.length ?? 0), 0);
const boundsOf = (file, clip, seconds) => Object.values(JSON.parse(facetry("info", file, "--json", "--clip", clip, "--time", `${seconds}`)).bounds).flat();

/** FBX2glTF takes every mesh for centimetres, and makes up for it in the nodes. */
const timesHundred = (corners) => corners.map((corner) => corner.map((part, at) => (at < 3 ? part * 100 : part)));

/** `still` are the clips that hold the rest pose, which FBX2glTF leaves out. */
function checkRig(converting, clip, seconds, still = []) {
    const {direct, read} = throughSdk(...converting);
    const [expected, found] = [direct, read].map((file) => readGlb(file).json);
    assert.deepEqual(jointsOf(found), jointsOf(expected));
    assert.deepEqual([...namesOf(found.animations), ...still].sort(), namesOf(expected.animations));
    assert.equal(targetCountOf(found), targetCountOf(expected));

    const [bounds, foundBounds] = [direct, read].map((file) => boundsOf(file, clip, seconds));
    const off = Math.max(...bounds.map((part, at) => Math.abs(part - foundBounds[at]))) / Math.max(...bounds.map(Math.abs));
    const worst = anglesBetween(timesHundred(cornersOfGlb(read)), cornersOfGlb(direct)).at(-1);
    console.log(`${path.basename(converting[0])}: posed bounds off by ${off.toExponential(1)}, normals by ${worst.toFixed(2)} degrees`);
    assert(off < 1e-3 && worst < 1);
}

await check("a painted rig with a morph", () => checkRig([dataFile("engines/morph-rig.glb"), "--paint", "harden,at=0:1:0,radius=0.8"], "Nod", 0.5));

await check("metal and roughness", () => {
    const {baseColorFactor, metallicFactor, roughnessFactor} = readGlb(throughSdk(writeMaterialBall([0.8, 0.2, 0.1], 0.75, 0.3)).read).json.materials[0].pbrMetallicRoughness;
    assertClose([...baseColorFactor, metallicFactor, roughnessFactor], [0.8, 0.2, 0.1, 1, 0.75, 0.3]);
});

if (PaintedKnight) {
    // On a frame both of the clip's 30 a second and of FBX2glTF's 24.
    await check("Knight", () => checkRig(PaintedKnight, "Running_A", 1 / 3, ["T-Pose"]));
}
finish();
