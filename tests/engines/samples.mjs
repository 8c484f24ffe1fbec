// Files for the engines to judge, made from formulas.
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import {facetry, scratch} from "../gltf/support.mjs";

export const AimedKnight = ["radial,node=*Head,amount=0.8", "weighted,node=*Sword", "envelope,node=*Arm*", "flatten,node=*Cape,amount=0.7", "directional,node=*Leg*,amount=0.4"].flatMap(
    (tool) => ["--paint", tool],
);
export const SoftLeaves = ["--paint", "envelope,material=Leaves", "--back-faces", "copy"];

/** The words that make `convert` paint it, or nothing without the third-party models. */
export const PaintedKnight = process.env.FACETRY_MODELS && [
    path.join(process.env.FACETRY_MODELS, "kaykit/Knight.glb"), "--paint", "harden,node=*Helmet*", "--paint", "soften,node=*Head", ...AimedKnight,
];

function write(name, bytes) {
    fs.writeFileSync(path.join(scratch, name), bytes);
    return path.join(scratch, name);
}

function rowsOf(width, height, texel) {
    return Array.from({length: height}, (_, y) => Array.from({length: width}, (_, x) => texel((x + 0.5) / width, (y + 0.5) / height)).flat());
}

/** A blue sky over brown ground, with a warm sun on one side and a green patch on another. */
export function writeSky() {
    const rows = rowsOf(512, 256, (u, v) => {
        const spot = (atU, atV, size) => Math.exp(-((u - atU) ** 2 * 4 + (v - atV) ** 2) / size ** 2);
        const base = v < 0.5 ? [0.2 + 0.6 * v, 0.35 + 0.5 * v, 0.8] : [0.2, 0.13, 0.08];
        const light = base.map((part, at) => part + [14, 11, 7][at] * spot(0.65, 0.3, 0.05) + [0, 1.5, 0.3][at] * spot(0.2, 0.45, 0.12));
        const exponent = Math.floor(Math.log2(Math.max(...light))) + 1;
        return [...light.map((part) => Math.floor(part * 2 ** (8 - exponent))), exponent + 128];
    });
    return write("sky.hdr", Buffer.concat([Buffer.from("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 256 +X 512\n"), Buffer.from(rows.flat())]));
}

function pngOf(texel) {
    const chunk = (type, data) => {
        const body = Buffer.concat([Buffer.from(type), data]);
        const length = Buffer.alloc(4);
        length.writeUInt32BE(data.length);
        // A gzip stream ends with the same checksum, the other way round.
        return Buffer.concat([length, body, zlib.gzipSync(body).subarray(-8, -4).reverse()]);
    };
    const rows = rowsOf(128, 128, (u, v) => texel(u, v).map((part) => Math.round(part * 255)));
    return Buffer.concat([
        Buffer.from("89504e470d0a1a0a", "hex"),
        chunk("IHDR", Buffer.from("00000080000000800806000000", "hex")),
        chunk("IDAT", zlib.deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))),
        chunk("IEND", Buffer.alloc(0)),
    ]);
}

export function writeMaps() {
    const wave = (turns) => Math.sin(turns * 2 * Math.PI);
    write("bumps.png", pngOf((u, v) => [0.5 + 0.25 * wave(8 * u), 0.5 + 0.25 * wave(5 * v), 0.9, 1]));
    write("glow.png", pngOf((u, v) => [u, v, 0.5, 1]));
    return write("bands.png", pngOf((u, v) => [0.6 + 0.4 * wave(3 * v), 0.6 + 0.3 * wave(4 * u), 0.5 + 0.5 * wave(2 * v), 0.5 + 0.5 * wave(3 * u)]));
}

/** A ball with a glTF material, whose texture 0 is a normal map, 1 has bands in every channel, and 2 is a colour. */
export function writeBall(material, withTangents = false) {
    const file = path.join(scratch, "ball.gltf");
    facetry("convert", "shape:sphere,density=16", "-o", file);
    const json = JSON.parse(fs.readFileSync(file));
    json.materials = [material];
    json.images = [{uri: "bumps.png"}, {uri: "bands.png"}, {uri: "glow.png"}];
    json.textures = [{source: 0}, {source: 1}, {source: 2}];
    json.extensionsUsed = Object.keys(material.extensions ?? {});
    if (withTangents) {
        const {attributes} = json.meshes[0].primitives[0];
        const {count, bufferView} = json.accessors[attributes.POSITION];
        const bytes = Buffer.from(json.buffers[0].uri.split(",")[1], "base64").subarray(json.bufferViews[bufferView].byteOffset ?? 0);
        const tangents = new Float32Array(Array.from({length: count}, (_, vertex) => {
            const angle = Math.atan2(bytes.readFloatLE(vertex * 12), bytes.readFloatLE(vertex * 12 + 8));
            return [Math.cos(angle), 0, -Math.sin(angle), -1];
        }).flat());
        write("tangents.bin", tangents);
        const buffer = json.buffers.push({uri: "tangents.bin", byteLength: tangents.byteLength}) - 1;
        const view = json.bufferViews.push({buffer, byteLength: tangents.byteLength}) - 1;
        attributes.TANGENT = json.accessors.push({bufferView: view, componentType: 5126, type: "VEC4", count}) - 1;
    }
    return write("ball.gltf", JSON.stringify(json));
}

export function writeMaterialBall(color, metallicFactor, roughnessFactor) {
    writeMaps();
    return writeBall({name: "Paint", pbrMetallicRoughness: {baseColorFactor: [...color, 1], metallicFactor, roughnessFactor}});
}
