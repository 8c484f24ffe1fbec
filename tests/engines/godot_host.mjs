// Runs describe_in_godot.gd on one model in Godot 4's web build, and writes the result to MODEL.json.
// Neither Debian 12 nor conda-forge has Godot 4, so that build comes from a pinned npm package that ships it.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";

const [build, model] = process.argv.slice(2);
const fileOfBuild = (name) => fs.readFileSync(path.join(build, name));

// The little of a web page that the engine uses without a display.
const nothing = () => {};
const events = {addEventListener: nothing, removeEventListener: nothing};
const page = vm.createContext({
    console, performance, crypto, TextDecoder, TextEncoder, URL, setTimeout, clearTimeout, setInterval, clearInterval,
    ...events,
    document: events,
    navigator: {userAgent: "", languages: ["en"]},
    location: {href: "file:///", pathname: "/"},
    requestAnimationFrame: (step) => setTimeout(step),
    alert: console.error,
});
page.window = page;
vm.runInContext(fileOfBuild("index.js").toString(), page);

const Prefix = "FACTS ";
let facts;
const godot = await page.Godot({
    print: (line) => (line.startsWith(Prefix) ? (facts = line.slice(Prefix.length)) : console.error(line)),
    printErr: console.error,
    instantiateWasm(imports, ready) {
        vm.runInContext("WebAssembly", page).instantiate(fileOfBuild("index.wasm"), imports).then(({instance, module}) => ready(instance, module));
        return {};
    },
});
await godot.initFS([]);
godot.initConfig({canvas: {id: "canvas", width: 64, height: 64, style: {}}, canvasResizePolicy: 0, locale: "en"});

const project = {
    "/.godot/global_script_class_cache.cfg": ["list=[]"],
    "/project.godot": ["config_version=5", "[application]", 'run/main_scene="res://main.tscn"'],
    "/main.tscn": ["[gd_scene format=3]", '[ext_resource type="Script" path="res://main.gd" id="1"]', '[node name="Main" type="Node"]', 'script=ExtResource("1")'],
};
for (const [name, lines] of Object.entries(project)) {
    godot.copyToFS(name, Buffer.from([...lines, ""].join("\n")));
}
godot.copyToFS("/main.gd", fs.readFileSync(new URL("describe_in_godot.gd", import.meta.url)));
for (const name of fs.readdirSync(path.dirname(model))) {
    godot.copyToFS(`/model/${name}`, fs.readFileSync(path.join(path.dirname(model), name)));
}
godot.callMain(["--headless", "--", `/model/${path.basename(model)}`]);
fs.writeFileSync(`${model}.json`, facts);
process.exit(0);
