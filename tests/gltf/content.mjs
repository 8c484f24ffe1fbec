// Reads a glTF file into plain values, with its buffer layout and compression gone. It shares no code with Facetry.
import crypto from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import {pathToFileURL} from "node:url";
import {modules, require} from "./support.mjs";

const {MeshoptDecoder} = await import(pathToFileURL(path.join(modules, "meshoptimizer/meshopt_decoder.mjs")));
await MeshoptDecoder.ready;
const draco = await require("draco3d").createDecoderModule();

const Arrays = {5120: Int8Array, 5121: Uint8Array, 5122: Int16Array, 5123: Uint16Array, 5125: Uint32Array, 5126: Float32Array};
const FullScale = {5120: 127, 5121: 255, 5122: 32767, 5123: 65535};
const Widths = {SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16};
const Compressions = ["KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression"];

export class GltfFile {
    constructor(file) {
        const bytes = fs.readFileSync(file);
        const binary = bytes.toString("latin1", 0, 4) === "glTF";
        const jsonEnd = binary ? 20 + bytes.readUInt32LE(12) : bytes.length;
        this.folder = path.dirname(file);
        this.json = JSON.parse(bytes.toString("utf8", binary ? 20 : 0, jsonEnd));
        this.buffers = (this.json.buffers ?? []).map((buffer) => (buffer.uri ? this.resource(buffer.uri) : bytes.subarray(jsonEnd + 8)));
        this.views = new Map();
    }

    resource(uri) {
        if (uri.startsWith("data:")) {
            return Buffer.from(uri.split(",")[1], "base64");
        }
        const file = path.join(this.folder, decodeURIComponent(uri));
        return fs.existsSync(file) ? fs.readFileSync(file) : null;
    }

    view(index) {
        if (!this.views.has(index)) {
            const {extensions} = this.json.bufferViews[index];
            const packed = extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;
            const {buffer, byteOffset = 0, byteLength} = packed ?? this.json.bufferViews[index];
            let bytes = this.buffers[buffer].subarray(byteOffset, byteOffset + byteLength);
            if (packed) {
                const plain = new Uint8Array(packed.count * packed.byteStride);
                MeshoptDecoder.decodeGltfBuffer(plain, packed.count, packed.byteStride, bytes, packed.mode, packed.filter);
                bytes = plain;
            }
            this.views.set(index, Uint8Array.from(bytes));
        }
        return this.views.get(index);
    }

    elements({bufferView, byteOffset = 0}, componentType, width, count) {
        const Numbers = Arrays[componentType];
        const stride = this.json.bufferViews[bufferView].byteStride ?? width * Numbers.BYTES_PER_ELEMENT;
        const {buffer} = this.view(bufferView);
        return Array.from({length: count}, (_, at) => [...new Numbers(buffer, byteOffset + at * stride, width)]);
    }

    /** A list of elements, each a list of numbers. */
    accessor(index, unpacked) {
        const accessor = this.json.accessors[index];
        const {componentType, count, sparse} = accessor;
        const width = Widths[accessor.type];
        const zeros = () => Array.from({length: count}, () => Array(width).fill(0));
        const values = unpacked ?? (accessor.bufferView === undefined ? zeros() : this.elements(accessor, componentType, width, count));
        if (sparse) {
            const replacements = this.elements(sparse.values, componentType, width, sparse.count);
            this.elements(sparse.indices, sparse.indices.componentType, 1, sparse.count).forEach(([place], at) => {
                values[place] = replacements[at];
            });
        }
        if (!accessor.normalized) {
            return values;
        }
        return values.map((element) => element.map((number) => Math.fround(Math.max(number / FullScale[componentType], -1))));
    }

    /** The indices, and the raw elements of each attribute. */
    unpackDraco({bufferView, attributes}, accessors) {
        const bytes = this.view(bufferView);
        const decoder = new draco.Decoder();
        const mesh = new draco.Mesh();
        decoder.DecodeArrayToMesh(bytes, bytes.length, mesh);
        const face = new draco.DracoInt32Array();
        const indices = Array.from({length: mesh.num_faces()}, (_, at) => {
            decoder.GetFaceFromMesh(mesh, at, face);
            return [0, 1, 2].map((corner) => face.GetValue(corner));
        }).flat();
        const values = {};
        for (const [name, id] of Object.entries(attributes)) {
            const attribute = decoder.GetAttributeByUniqueId(mesh, id);
            const integers = this.json.accessors[accessors[name]].componentType !== 5126;
            const all = integers ? new draco.DracoInt32Array() : new draco.DracoFloat32Array();
            decoder[integers ? "GetAttributeInt32ForAllPoints" : "GetAttributeFloatForAllPoints"](mesh, attribute, all);
            const width = attribute.num_components();
            values[name] = Array.from({length: mesh.num_points()}, (_, point) => Array.from({length: width}, (_, at) => all.GetValue(point * width + at)));
        }
        return {indices, values};
    }

    /** With a value for each corner in place of each accessor. */
    primitive({attributes, indices, targets, ...rest}) {
        const packed = rest.extensions?.KHR_draco_mesh_compression;
        const unpacked = packed && this.unpackDraco(packed, attributes);
        if (packed) {
            delete rest.extensions.KHR_draco_mesh_compression;
            dropIfEmpty(rest, "extensions");
        }
        const count = this.json.accessors[attributes.POSITION].count;
        const listed = unpacked?.indices ?? (indices === undefined ? [...Array(count).keys()] : this.accessor(indices).flat());
        const corners = cornersOf(listed, rest.mode ?? 4);
        const atCorners = (accessors, raw = {}) => mapValues(accessors, (index, name) => {
            const values = this.accessor(index, raw[name]);
            return corners.map((vertex) => values[vertex]);
        });
        return {...rest, attributes: atCorners(attributes, unpacked?.values), targets: (targets ?? []).map((target) => atCorners(target))};
    }

    image({uri, bufferView, mimeType, ...rest}) {
        const bytes = uri === undefined ? this.view(bufferView) : this.resource(uri);
        return {...rest, file: bytes ? crypto.createHash("sha256").update(bytes).digest("hex") : uri};
    }

    content() {
        const {accessors, bufferViews, buffers, ...root} = structuredClone(this.json);
        for (const list of ["extensionsUsed", "extensionsRequired"]) {
            root[list] = (root[list] ?? []).filter((name) => !Compressions.includes(name));
        }
        root.images = root.images?.map((image) => this.image(image));
        for (const mesh of root.meshes ?? []) {
            mesh.primitives = mesh.primitives.map((primitive) => this.primitive(primitive));
        }
        for (const skin of (root.skins ?? []).filter((skin) => "inverseBindMatrices" in skin)) {
            skin.inverseBindMatrices = this.accessor(skin.inverseBindMatrices);
        }
        for (const sampler of (root.animations ?? []).flatMap((animation) => animation.samplers)) {
            sampler.input = this.accessor(sampler.input);
            sampler.output = this.accessor(sampler.output);
        }
        for (const node of root.nodes ?? []) {
            dropIfEmpty(node, "children");
            const instancing = node.extensions?.EXT_mesh_gpu_instancing;
            if (instancing) {
                instancing.attributes = mapValues(instancing.attributes, (index) => this.accessor(index));
            }
        }
        // The sample's own extension refers to data by its place.
        const data = root.extensions?.ACME_data;
        if (data) {
            data.accessor = this.accessor(data.accessor);
            data.bufferView = [...this.view(data.bufferView)];
        }
        Object.keys(root).filter((key) => Array.isArray(root[key])).forEach((key) => dropIfEmpty(root, key));
        return root;
    }
}

function dropIfEmpty(object, key) {
    if (object[key] && Object.keys(object[key]).length === 0) {
        delete object[key];
    }
}

function mapValues(object, change) {
    return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** The vertices of each point, line or triangle in turn. */
function cornersOf(indices, mode) {
    const each = (count, corners) => Array.from({length: count}, (_, at) => corners(at).map((place) => indices[place])).flat();
    const count = indices.length;
    switch (mode) {
    case 2: return each(count, (at) => [at, (at + 1) % count]);
    case 3: return each(count - 1, (at) => [at, at + 1]);
    case 5: return each(count - 2, (at) => (at % 2 === 0 ? [at, at + 1, at + 2] : [at, at + 2, at + 1]));
    case 6: return each(count - 2, (at) => [at + 1, at + 2, 0]);
    default: return indices;
    }
}

/** Where two values first differ, or nothing. */
export function firstDifference(a, b, place = "") {
    if (a === null || b === null || typeof a !== "object" || typeof b !== "object" || Array.isArray(a) !== Array.isArray(b)) {
        return a === b ? undefined : `${place}: ${JSON.stringify(a)?.slice(0, 99)} became ${JSON.stringify(b)?.slice(0, 99)}`;
    }
    const keys = Array.isArray(a) ? (a.length > b.length ? a : b).keys() : Object.keys({...a, ...b});
    for (const key of keys) {
        const difference = firstDifference(a[key], b[key], `${place}/${key}`);
        if (difference) {
            return difference;
        }
    }
    return undefined;
}
