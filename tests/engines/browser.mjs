// Headless Chromium with one page, whose requests are answered from two folders and go to no network.
import fs from "node:fs";
import path from "node:path";
import {modules, programOrSkip, require, scratch} from "../gltf/support.mjs";

const Page = `<!doctype html>
<script type="importmap">{"imports": {"three": "/three/build/three.module.js", "three/addons/": "/three/examples/jsm/"}}</script>
<script type="module" src="/page.js"></script>`;

function answer(request) {
    const url = new URL(request.url());
    if (url.protocol !== "http:") {
        return request.continue();
    }
    const [, top, ...rest] = url.pathname.split("/");
    if (top === "") {
        return request.respond({contentType: "text/html", body: Page});
    }
    const start = {"three": path.join(modules, "three"), "scratch": scratch, "page.js": new URL("three_page.mjs", import.meta.url).pathname}[top];
    const file = start && path.join(start, ...rest);
    if (!file || !fs.existsSync(file)) {
        return request.respond({status: 404});
    }
    return request.respond({contentType: /\.m?js$/.test(file) ? "text/javascript" : "application/octet-stream", body: fs.readFileSync(file)});
}

export async function openPage() {
    const browser = await require("puppeteer-core").launch({
        executablePath: programOrSkip("chromium"),
        pipe: true,
        // CI runs as root, where Chromium's sandbox will not start, and has no GPU.
        args: ["--no-sandbox", "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND"],
    });
    const page = await browser.newPage();
    await page.setCacheEnabled(false);
    await page.setRequestInterception(true);
    page.on("request", answer);
    await page.goto("http://facetry.invalid/");
    await page.waitForFunction("window.differenceFromFacetry");
    return page;
}
