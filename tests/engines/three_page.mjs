// Runs in the browser: draws a GLB with nothing but stock three.js, under the camera and lights of a look.
import * as THREE from "three";
import * as MikkTSpace from "three/addons/libs/mikktspace.module.js";
import {GLTFLoader} from "three/addons/loaders/GLTFLoader.js";
import {HDRLoader} from "three/addons/loaders/HDRLoader.js";
import {computeMikkTSpaceTangents} from "three/addons/utils/BufferGeometryUtils.js";

const renderer = new THREE.WebGLRenderer({alpha: true, preserveDrawingBuffer: true});

function lightOf({direction, position, color, intensity}) {
    // A light of 1 in Facetry is one of pi here, and does not fade.
    const light = position ? new THREE.PointLight(color, intensity * Math.PI, 0, 0) : new THREE.DirectionalLight(color, intensity * Math.PI);
    light.position.fromArray(position ?? direction.map((part) => -part));
    return light;
}

async function addEnvironment(scene, {intensity, rotation}) {
    scene.environment = await new HDRLoader().loadAsync("/scratch/sky.hdr");
    scene.environment.mapping = THREE.EquirectangularReflectionMapping;
    scene.environmentIntensity = intensity;
    scene.environmentRotation.y = THREE.MathUtils.degToRad(rotation);
}

/** glTF asks for these where a file has none. The loader leaves that to the page, and takes the screen's slopes. */
function addMissingTangents({geometry, material}) {
    if (material?.normalMap && !geometry.attributes.tangent) {
        computeMikkTSpaceTangents(geometry, MikkTSpace);
        material.normalScale.y *= -1;
    }
}

async function draw(look, side, pose) {
    await MikkTSpace.ready;
    const gltf = await new GLTFLoader().loadAsync("/scratch/export.glb");
    gltf.scene.traverse((object) => {
        object.frustumCulled = false;
        object.visible = !object.isLight;
        addMissingTangents(object);
    });
    if (pose) {
        const mixer = new THREE.AnimationMixer(gltf.scene);
        mixer.clipAction(THREE.AnimationClip.findByName(gltf.animations, pose.clip)).play();
        mixer.setTime(pose.time);
    }
    const ambient = new THREE.AmbientLight("white", look.ambient.intensity * Math.PI);
    const scene = new THREE.Scene().add(gltf.scene, ambient, ...look.lights.map(lightOf));
    if (look.environment) {
        await addEnvironment(scene, look.environment);
    }
    const position = new THREE.Vector3(...look.camera.position);
    const target = new THREE.Vector3(...look.camera.target);
    const distance = position.distanceTo(target);
    const camera = new THREE.PerspectiveCamera(40, 1, distance / 10, distance * 3);
    camera.position.copy(position);
    camera.lookAt(target);
    renderer.toneMapping = look.toneMapping === "neutral" ? THREE.NeutralToneMapping : THREE.NoToneMapping;
    renderer.toneMappingExposure = look.exposure ?? 1;
    renderer.setSize(side, side);
    renderer.render(scene, camera);
    return renderer.domElement;
}

function pixelsOf(picture) {
    const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
    context.drawImage(picture, 0, 0);
    return context.getImageData(0, 0, picture.width, picture.height).data;
}

/** The mean difference from Facetry's picture, of 255, over the pixels that the model covers in either. */
window.differenceFromFacetry = async (look, side, pose) => {
    const ours = pixelsOf(await createImageBitmap(await (await fetch("/scratch/facetry.png")).blob()));
    const theirs = pixelsOf(await draw(look, side, pose));
    let sum = 0;
    let covered = 0;
    for (let at = 0; at < ours.length; at += 4) {
        if (ours[at + 3] > 0 || theirs[at + 3] > 0) {
            ++covered;
            for (const channel of [at, at + 1, at + 2]) {
                sum += Math.abs(ours[channel] * ours[at + 3] - theirs[channel] * theirs[at + 3]) / 255;
            }
        }
    }
    return {mean: sum / covered / 3, covered};
};
