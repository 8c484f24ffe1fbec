// Compares each glTF file with its export by content: plain, with a look baked, and by way of a document.
// Folders given as arguments are checked in place of the usual ones.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import path from "node:path";
import {GltfFile, firstDifference} from "./content.mjs";
import {writeSample} from "./sample.mjs";
import {check, dataFile, facetry, finish, gltfFilesUnder, modules, scratch, validationErrors} from "./support.mjs";

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, b = [0, 0, 0], times = 1) => [0, 1, 2].map((axis) => a[axis] + b[axis] * times);
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const cosine = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));

const primitivesOf = (content) => (content.meshes ?? []).flatMap((mesh) => mesh.primitives);
const hasFaces = (primitive) => (primitive.mode ?? 4) >= 4;

/** A strip that is split into faces is no longer a strip. */
function withoutNormals(content) {
    const copy = structuredClone(content);
    for (const primitive of primitivesOf(copy).filter(hasFaces)) {
        delete primitive.mode;
        for (const values of [primitive.attributes, ...primitive.targets]) {
            delete values.NORMAL;
            delete values.TANGENT;
        }
    }
    return copy;
}

/** At rest and in each morph target that has normals, they are the faces', and tangents lie across them. */
function assertFlat({attributes, targets}, source) {
    for (const target of [{}, ...targets.filter((target) => target.NORMAL)]) {
        const at = (name, corner) => plus(attributes[name][corner], target[name]?.[corner]);
        for (let corner = 0; corner < attributes.POSITION.length; ++corner) {
            const [a, b, c] = [0, 1, 2].map((step) => at("POSITION", corner - (corner % 3) + step));
            const [ab, ac] = [plus(b, a, -1), plus(c, a, -1)];
            const isSliver = !(Math.abs(cosine(ab, ac)) < 0.99999);
            assert(isSliver || cosine(at("NORMAL", corner), cross(ab, ac)) > 0.9999, `the normal of corner ${corner}`);
            // A corner that keeps its normal keeps its tangent, even a wrong one.
            const wasAcross = attributes.TANGENT && Math.abs(cosine(source.NORMAL[corner], source.TANGENT[corner])) < 0.02;
            if (wasAcross && (target.TANGENT || !target.NORMAL)) {
                assert(isSliver || Math.abs(cosine(at("NORMAL", corner), at("TANGENT", corner))) < 0.02, `the tangent of corner ${corner}`);
            }
        }
    }
}

async function checkFile(file) {
    const source = new GltfFile(file).content();
    const knownErrors = new Set((await validationErrors(file)).map((error) => error.code));
    const document = path.join(scratch, "work.facetry");
    const exported = async (input, extension, ...options) => {
        const out = path.join(scratch, `out.${extension}`);
        facetry("convert", input, "-o", out, ...options);
        assert.deepEqual((await validationErrors(out)).filter((error) => !knownErrors.has(error.code)).slice(0, 2), []);
        return new GltfFile(out).content();
    };
    await check(`${file}, plain`, async () => assert.equal(firstDifference(source, await exported(file, "glb")), undefined));
    await check(`${file}, through a document`, async () => {
        facetry("convert", file, "-o", document);
        assert.equal(firstDifference(source, await exported(document, "gltf")), undefined);
    });
    await check(`${file}, baked flat`, async () => {
        const baked = await exported(file, "glb", "--mode", "flat-triangle");
        assert.equal(firstDifference(withoutNormals(source), withoutNormals(baked)), undefined);
        const isLit = (primitive) => !source.materials?.[primitive.material]?.extensions?.KHR_materials_unlit;
        primitivesOf(baked).forEach((primitive, at) => {
            if (hasFaces(primitive) && isLit(primitive)) {
                assertFlat(primitive, primitivesOf(source)[at].attributes);
            }
        });
    });
    await check(`${file}, blended through a document`, async () => {
        facetry("convert", file, "-o", document, "--mode", "blended", "--weights-from", "angle");
        const baked = await exported(document, "glb", "--weights", "none");
        assert.equal(firstDifference(withoutNormals(source), withoutNormals(baked)), undefined);
    });
}

function packed(file, name, ...options) {
    const out = path.join(scratch, name);
    execFileSync(process.execPath, [path.join(modules, "gltfpack/cli.js"), "-i", file, "-o", out, ...options]);
    return out;
}

function usualFiles() {
    const models = process.env.FACETRY_MODELS;
    const rigged = models ? path.join(models, "kenney/character.glb") : dataFile("misread/gltf/outline-hull.gltf");
    // Vertex codec 1 and the colour filter come only with the Khronos extension.
    const colored = path.join(scratch, "colored.glb");
    facetry("convert", "shape:terrain", "-o", colored);
    const newest = [rigged, colored].map((file, at) => packed(file, `codec-1-${at}.glb`, "-cz", "-ce", "khr"));
    return [writeSample(scratch), packed(rigged, "quantized.glb"), packed(rigged, "meshopt.glb", "-cc"), ...newest,
        ...gltfFilesUnder(process.env.FACETRY_DATA), ...gltfFilesUnder(models)];
}

for (const file of process.argv.length > 2 ? process.argv.slice(2).flatMap(gltfFilesUnder) : usualFiles()) {
    await checkFile(file);
}
finish();
