// Writes a small glTF file with one of everything, as no exporter would, and returns its path.
import fs from "node:fs";
import path from "node:path";

const Codes = new Map([[Int8Array, 5120], [Uint8Array, 5121], [Int16Array, 5122], [Uint16Array, 5123], [Float32Array, 5126]]);
const Types = {1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4", 16: "MAT4"};
const Identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

class Data {
    bytes = Buffer.alloc(0);
    bufferViews = [];
    accessors = [];

    view(array) {
        this.bufferViews.push({buffer: 0, byteOffset: this.bytes.length, byteLength: array.byteLength});
        this.bytes = Buffer.concat([this.bytes, Buffer.from(array.buffer), Buffer.alloc(-array.byteLength & 3)]);
        return this.bufferViews.length - 1;
    }

    add(elements, Numbers = Float32Array, more = {}) {
        const rows = elements.map((element) => [element].flat());
        const bound = (pick) => rows[0].map((_, at) => Math.fround(pick(...rows.map((row) => row[at]))));
        const bufferView = this.view(Numbers.from(rows.flat()));
        const accessor = {bufferView, componentType: Codes.get(Numbers), count: rows.length, type: Types[rows[0].length]};
        return this.accessors.push({...accessor, min: bound(Math.min), max: bound(Math.max), ...more}) - 1;
    }

    sparse(count, place, value) {
        const indices = {bufferView: this.view(Uint8Array.of(place)), componentType: 5121};
        const sparse = {count: 1, indices, values: {bufferView: this.view(Float32Array.from(value))}};
        const bounds = {min: value.map((number) => Math.min(number, 0)), max: value.map((number) => Math.max(number, 0))};
        return this.accessors.push({componentType: 5126, count, type: "VEC3", sparse, ...bounds}) - 1;
    }
}

function meshesOf(data, influences) {
    const four = (value) => Array(4).fill(value);
    const fractions = {normalized: true};
    const POSITION = data.add([[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 1, 0.5]]);
    const attributes = {
        POSITION,
        NORMAL: data.add(four([0, 0, 1])),
        TANGENT: data.add(four([1, 0, 0, -1])),
        TEXCOORD_0: data.add([[0, 0], [65535, 0], [0, 65535], [30000, 40000]], Uint16Array, fractions),
        TEXCOORD_1: data.add([[0.1, 0], [0.2, 0], [0.3, 0], [0.4, 0]]),
        COLOR_0: data.add(four([255, 128, 3, 200]), Uint8Array, fractions),
        COLOR_1: data.add(four([0.25, 0.5, 0.75])),
        JOINTS_0: data.add(four([0, 1, 2, 3]), Uint8Array),
        JOINTS_1: data.add(four([4, 0, 0, 0]), Uint16Array),
        WEIGHTS_0: data.add([[100, 50, 40, 35], [200, 10, 10, 5], [5, 200, 10, 10], [10, 10, 5, 200]], Uint8Array, fractions),
        WEIGHTS_1: data.add(four([30, 0, 0, 0]), Uint8Array, fractions),
        _WIND: data.add([1.5, 2.5, -3, 4]),
    };
    if (influences === 4) {
        attributes.WEIGHTS_0 = data.add([[0.5, 0.25, 0.125, 0.125], [1, 0, 0, 0], [0, 0.75, 0.25, 0], [0, 0, 0.5, 0.5]]);
        delete attributes.JOINTS_1;
        delete attributes.WEIGHTS_1;
    }
    const targets = [
        {POSITION: data.sparse(4, 3, [0, 0, 1]), NORMAL: data.add(four([0.6, 0, -0.2])), TANGENT: data.add(four([-0.2, 0, -0.6]))},
        {POSITION: data.add(four([0, 0.25, 0]))},
    ];
    const variants = {KHR_materials_variants: {mappings: [{material: 2, variants: [0]}]}};
    const {COLOR_0, COLOR_1, _WIND, ...fewer} = attributes;
    const cloth = [
        {attributes, targets, material: 1, mode: 5, extras: {part: "strip"}, extensions: variants},
        {attributes: fewer, targets, material: 0, indices: data.add([2, 1, 0], Uint8Array)},
    ];
    const wires = [0, 1, 2, 3, 6].map((mode) => ({attributes: {POSITION}, mode}));
    return [
        {name: "Cloth", primitives: cloth, weights: [0.25, 0], extras: {targetNames: ["Bend", "Lift"]}},
        {name: "", primitives: wires},
        {name: "Spare", primitives: [{attributes: {POSITION}, indices: data.add([0, 1, 3], Uint16Array), material: 1}]},
    ];
}

function animationsOf(data) {
    const input = data.add([0.25, 1, 2]);
    const turns = [[0, 0, 0, 1], [0, 0.6, 0, 0.8], [-0.8, 0, 0, -0.6]];
    const spline = [[0, 0, 0], [0, 1, 0], [2, 0, 0], [0, 3, 0], [1, 1, 1], [0, 0, -1], [1, 0, 0], [0, 2, 0], [0, 0, 0]];
    const samplers = [
        {input, output: data.add(turns), interpolation: "LINEAR"},
        {input, output: data.add(spline), interpolation: "CUBICSPLINE", extras: {baked: false}},
        {input, output: data.add([[1, 1, 1], [2, 2, 2], [1, 3, 1]]), interpolation: "STEP"},
        {input, output: data.add([0, 0, 255, 51, 0, 255], Uint8Array, {normalized: true})},
        {input, output: data.add([0, 0.5, 1])},
    ];
    const channel = (sampler, node, property) => ({sampler, target: {node, path: property}});
    const pointer = {path: "pointer", extensions: {KHR_animation_pointer: {pointer: "/materials/1/pbrMetallicRoughness/metallicFactor"}}};
    const channels = [channel(0, 1, "rotation"), channel(1, 2, "translation"), channel(2, 0, "scale"), channel(3, 6, "weights")];
    return [{name: "Wave", samplers, channels: [...channels, {sampler: 4, target: pointer}], extras: {loop: true}}];
}

export function writeSample(folder, {influences = 5} = {}) {
    const data = new Data();
    const png = fs.readFileSync(path.join(process.env.FACETRY_DATA, "awkward/brick.png"));
    const meshes = meshesOf(data, influences);
    const animations = animationsOf(data);
    const skins = [{name: "Rig", joints: [3, 1, 0, 2, 4], skeleton: 3, inverseBindMatrices: data.add(Array(5).fill(Identity))}];
    const instancing = {attributes: {TRANSLATION: data.add([[3, 0, 0], [5, 0, 0]]), _ID: data.add([7, 8])}};
    const ACME_data = {accessor: data.add([[1, 2], [3, 4]]), bufferView: data.view(Uint8Array.of(9, 8, 7)), node: 5, none: []};
    const transform = {KHR_texture_transform: {offset: [0.1, 0.2], rotation: 0.3, texCoord: 1}};
    const json = {
        asset: {version: "2.0", generator: "A script", copyright: "© The <owner>", extras: {id: 9007199254740991}},
        extras: ["not", "an object", null, {}, [], 0.1],
        extensionsUsed: ["ACME_data", "KHR_materials_variants", "KHR_lights_punctual", "KHR_texture_transform", "KHR_materials_sheen",
            "KHR_materials_unlit", "KHR_animation_pointer", "EXT_mesh_gpu_instancing"],
        extensions: {
            ACME_data,
            KHR_materials_variants: {variants: [{name: "Night"}]},
            KHR_lights_punctual: {lights: [{type: "spot", spot: {outerConeAngle: 0.5}, intensity: 20}]},
        },
        scene: 1,
        scenes: [{name: "Empty"}, {nodes: [6, 3, 5], extras: {main: true}}],
        nodes: [
            {name: "Tip", translation: [0, 0.1, 0]},
            {name: "Bone", children: [2, 0], rotation: [0, 0, 0, 1]},
            {name: "Bone"},
            {name: "Hips", children: [4, 1], scale: [1, 1, 1], extras: {mass: 2.5}},
            {camera: 0, extensions: {KHR_lights_punctual: {light: 0}}},
            {mesh: 1, matrix: [0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 0.1, 0.2, 0.3, 1], extensions: {EXT_mesh_gpu_instancing: instancing}},
            {name: "Cape 木", mesh: 0, skin: 0, weights: [0.5, 0.125]},
            {name: "In no scene"},
        ],
        cameras: [{type: "perspective", perspective: {yfov: 0.7, znear: 0.1}, name: "Eye"}],
        materials: [
            {name: "Gold", pbrMetallicRoughness: {baseColorFactor: [1, 0.766, 0.336, 0.5], roughnessFactor: 0.123456789}},
            {name: "Gold", alphaMode: "MASK", doubleSided: true, pbrMetallicRoughness: {metallicFactor: 0.5}},
            {
                normalTexture: {index: 1, scale: 0.5, extensions: transform},
                extensions: {KHR_materials_sheen: {sheenColorTexture: {index: 0, texCoord: 1}}},
            },
            {name: "Unused", extensions: {KHR_materials_unlit: {}}},
        ],
        textures: [{source: 1}, {source: 0, sampler: 1, name: "Bumps"}, {source: 0}],
        samplers: [{}, {minFilter: 9984, wrapT: 33648, name: "Rough"}],
        images: [{uri: `data:image/png;base64,${png.toString("base64")}`}, {uri: "a%20brick.png", name: "Brick", extras: {by: "hand"}}],
        meshes, skins, animations,
        accessors: data.accessors,
        bufferViews: data.bufferViews,
        buffers: [{uri: "sample.bin", byteLength: data.bytes.length}],
    };
    fs.writeFileSync(path.join(folder, "a brick.png"), png);
    fs.writeFileSync(path.join(folder, "sample.bin"), data.bytes);
    fs.writeFileSync(path.join(folder, "sample.vrm"), JSON.stringify(json));
    return path.join(folder, "sample.vrm");
}
