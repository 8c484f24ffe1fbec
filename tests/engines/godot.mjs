// Godot imports exports with its default settings, and must have their skeleton, clips, normals and no more vertices.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import {check, facetry, finish, programOrSkip, scratch} from "../gltf/support.mjs";
import {readGlb} from "./glb.mjs";

const godot = programOrSkip("godot3");

function importIntoGodot(...converting) {
    const project = fs.mkdtempSync(path.join(scratch, "godot"));
    const inProject = (name) => path.join(project, name);
    facetry("convert", ...converting, "-o", inProject("model.glb"));
    fs.copyFileSync(new URL("describe.gd", import.meta.url), inProject("describe.gd"));
    fs.writeFileSync(inProject("project.godot"), "config_version=4\n");
    const preset = ['name="all"', 'platform="Linux/X11"', "runnable=true", 'export_filter="all_resources"', 'include_filter=""', 'exclude_filter=""', "patch_list=PoolStringArray()"];
    fs.writeFileSync(inProject("export_presets.cfg"), ["[preset.0]", ...preset, "[preset.0.options]", ""].join("\n"));
    const env = {...process.env, HOME: scratch};
    const run = (...words) => execFileSync(godot, ["--path", project, "--audio-driver", "Dummy", ...words], {env, stdio: "pipe", timeout: 240_000});
    // Godot 3 has no command that only imports, but packing a project does that first.
    run("--export-pack", "all", "all.pck");
    run("--script", "describe.gd");
    return {written: readGlb(inProject("model.glb")), imported: JSON.parse(fs.readFileSync(inProject("model.json")))};
}

const vertexCountOf = (imported) => imported.surfaces.reduce((sum, surface) => sum + surface.positions.length / 3, 0);

function worstDegrees(normals, expected) {
    let worst = 0;
    for (let at = 0; at < expected.length; at += 3) {
        const [a, b] = [normals, expected].map((values) => values.slice(at, at + 3));
        const cosine = a.reduce((sum, part, axis) => sum + part * b[axis], 0) / Math.hypot(...a) / Math.hypot(...b);
        worst = Math.max(worst, (Math.acos(Math.min(cosine, 1)) * 180) / Math.PI);
    }
    return worst;
}

await check("the island", () => {
    const {written, imported} = importIntoGodot("shape:island");
    const primitives = written.json.nodes.flatMap((node) => written.json.meshes[node.mesh]?.primitives ?? []);
    const arrays = new Set(written.json.meshes.flatMap((mesh) => mesh.primitives.map((primitive) => primitive.attributes.POSITION)));
    console.log(`the island has ${vertexCountOf(imported)} vertices in Godot`);
    assert.equal(arrays.size, written.json.meshes.flatMap((mesh) => mesh.primitives).length);
    assert.equal(vertexCountOf(imported), primitives.reduce((sum, {attributes}) => sum + written.json.accessors[attributes.POSITION].count, 0));
});

if (process.env.FACETRY_MODELS) {
    await check("Knight", () => {
        const knight = path.join(process.env.FACETRY_MODELS, "kaykit/Knight.glb");
        const source = readGlb(knight).json;
        const {written, imported} = importIntoGodot(knight, "--paint", "harden,node=*Helmet*", "--paint", "soften,node=*Head");
        // Godot rewrites the punctuation and the case of names.
        const plain = (name) => name.toLowerCase().replace(/[^a-z0-9]/g, "");
        const bones = imported.bones.map(plain);
        assert(source.skins[0].joints.every((joint) => bones.includes(plain(source.nodes[joint].name))));
        assert.deepEqual(imported.clips.map(plain).sort(), source.animations.map((clip) => plain(clip.name)).sort());
        let worst = 0;
        for (const node of written.json.nodes.filter((node) => "mesh" in node)) {
            const surface = imported.surfaces.find((surface) => plain(surface.node) === plain(node.name));
            const normals = written.vectors(written.json.meshes[node.mesh].primitives[0].attributes.NORMAL);
            assert.equal(surface.normals.length, normals.length);
            assert.equal(surface.skinned, "skin" in node);
            worst = Math.max(worst, worstDegrees(surface.normals, normals));
        }
        console.log(`Knight has ${imported.bones.length} bones, ${imported.clips.length} clips, and normals within ${worst.toFixed(2)} degrees`);
        assert(worst < 1);
    });
}
finish();
