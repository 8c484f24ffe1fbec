// Compares Facetry's poses with those of stock three.js, corner by corner.
import assert from "node:assert/strict";
import path from "node:path";
import {pathToFileURL} from "node:url";
import {GltfFile} from "./content.mjs";
import {writeSample} from "./sample.mjs";
import {check, facetry, finish, modules, scratch} from "./support.mjs";

const fromThree = (file) => import(pathToFileURL(path.join(modules, "three", file)));
const THREE = await fromThree("build/three.module.js");
const {GLTFLoader} = await fromThree("examples/jsm/loaders/GLTFLoader.js");
globalThis.ProgressEvent ??= class {};

/** Without a browser, the loader can take neither images nor side files. */
async function load(file) {
    const {json, buffers} = new GltfFile(file);
    json.materials = json.materials?.map(() => ({}));
    json.buffers.forEach((buffer, at) => (buffer.uri = `data:application/octet-stream;base64,${buffers[at].toString("base64")}`));
    return new GLTFLoader().parseAsync(JSON.stringify(json), "");
}

function cornersOf(scene) {
    const corners = [];
    scene.updateMatrixWorld(true);
    scene.traverse((object) => {
        const {index, attributes} = object.isMesh ? object.geometry : {attributes: {position: {count: 0}}};
        for (const vertex of index?.array ?? Array(attributes.position.count).keys()) {
            corners.push(object.localToWorld(object.getVertexPosition(vertex, new THREE.Vector3())));
        }
    });
    return corners;
}

async function checkPose(file, clip, time) {
    const source = await load(file);
    const mixer = new THREE.AnimationMixer(source.scene);
    const action = mixer.clipAction(source.animations.find((animation) => animation.name === clip) ?? source.animations[clip]);
    action.setLoop(THREE.LoopOnce).play().clampWhenFinished = true;
    mixer.setTime(time);
    const expected = cornersOf(source.scene);
    const size = new THREE.Box3().setFromPoints(expected).getSize(new THREE.Vector3()).length();

    const out = path.join(scratch, "posed.glb");
    facetry("convert", file, "--clip", `${clip}`, "--time", `${time}`, "-o", out);
    const still = await load(out);
    const actual = cornersOf(still.scene);
    assert.equal(still.animations.length, 0);
    assert.equal(actual.length, expected.length);
    const worst = actual.reduce((most, corner, at) => Math.max(most, corner.distanceTo(expected[at])), 0) / size;
    console.log(`${path.basename(file)} ${clip} at ${time} s: off by ${worst.toExponential(1)} of its size`);
    assert(worst < 1e-4);
}

// three.js blends only the first four joints of a vertex.
const cases = [0, 0.5, 1, 1.3, 9].map((time) => [writeSample(scratch, {influences: 4}), "Wave", time]);
if (process.env.FACETRY_MODELS) {
    const model = (name) => path.join(process.env.FACETRY_MODELS, name);
    for (const [clip, time] of [["Idle", 0.4], ["Running_A", 0.31], ["Death_A", 60], ["2H_Melee_Attack_Spin", 1.11], ["Jump_Full_Long", 0.9], [7, 0]]) {
        cases.push([model("kaykit/Knight.glb"), clip, time]);
    }
    cases.push([model("kenney/character.glb"), 1, 0.2], [model("khronos/03_skinned_cylinder/03_skinned_cylinder.gltf"), 0, 0.5]);
}
for (const [file, clip, time] of cases) {
    await check(`${file} ${clip} ${time}`, () => checkPose(file, clip, time));
}
finish();
