import fs from "node:fs";

/** The JSON of a GLB, and a function that reads an accessor of packed float vectors. */
export function readGlb(file) {
    const bytes = fs.readFileSync(file);
    const jsonEnd = 20 + bytes.readUInt32LE(12);
    const json = JSON.parse(bytes.subarray(20, jsonEnd));
    const vectors = (index) => {
        const {bufferView, byteOffset = 0, count} = json.accessors[index];
        const start = jsonEnd + 8 + (json.bufferViews[bufferView].byteOffset ?? 0) + byteOffset;
        return Array.from({length: count * 3}, (_, at) => bytes.readFloatLE(start + at * 4));
    };
    return {json, vectors};
}
