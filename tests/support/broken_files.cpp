#include "support/broken_files.h"

#include "io/support/files.h"
#include "support/gltf_sample.h"
#include "support/suite.h"

namespace facetry::test {

QList<BrokenFile> brokenFiles() {
    const QByteArray triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    const QByteArray ply =
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
        "element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n1 0 0\n0 1 0\n";
    const QByteArray dae = readFile(dataPath("rectangle.dae"));
    const auto changed = [](QByteArray text, const QByteArray& from, const QByteArray& to) {
        return text.replace(from, to);
    };
    GltfSample pastTheEnd;
    pastTheEnd.setIndices(pastTheEnd.addArray<quint32>({0, 1, 2, 0, 2, 99}, "SCALAR", 6, 5125));
    GltfSample overcounted;
    overcounted.setAttribute("POSITION", overcounted.addArray<float>({0, 0, 0}, "VEC3", 2'000'000'000));
    QByteArray chain;
    for (int node = 1; node < 20'000; ++node) {
        chain += "{\"children\": [" + QByteArray::number(node) + "]},";
    }
    const QByteArray packedView = R"("buffer": 0, "extensions": {"EXT_meshopt_compression":
        {"buffer": 0, "byteLength": 48, "byteStride": 12, "count": 4, "mode": "ATTRIBUTES"}},)";
    const QByteArray instance = "<instance_geometry url=\"#shape\"/>";
    return {
        {"empty.obj", "", "empty"},
        {"empty.glb", "", "empty"},
        {"blank.fbx", " \n\n", "empty"},
        {"comments.obj", "# nothing\n", "no geometry"},
        {"page.glb", "<!DOCTYPE html>\n<html><body>Not found</body></html>", "HTML"},
        {"pointer.fbx", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "LFS"},
        {"noise.obj", QByteArray::fromHex("89504e470d0a1a0a0000000d49484452"), "binary"},
        {"notes.txt", "Buy milk.\n", "format"},
        {"range.obj", triangle + "f 1 2 9\n", "Line 4: index 9 is out of range"},
        {"zero.obj", triangle + "f 0 1 2\n", "out of range"},
        {"word.obj", "v 0 zero 0\n", "Line 1: \"zero\" is not a number"},
        {"cut.obj", triangle + "f 1 2 3\nf 1 2", "cut off"},
        {"cut-vertex.obj", triangle + "v 1 2", "cut off"},
        {"corners.obj", triangle + "f" + QByteArray(" 1 2 3").repeated(40'000) + '\n', "limit"},
        {"range.ply", ply + "3 0 1 3\n", "out of range"},
        {"negative.ply", ply + "3 0 1 -1\n", "out of range"},
        {"cut.ply", ply + "3 0 1", "cut off"},
        {"count.ply", changed(ply, "vertex 3", "vertex 4000000000"), "4000000000"},
        {"header.ply", ply.left(40), "header"},
        {"count.stl", QByteArray(80, 'x') + QByteArray::fromHex("ffffff7f") + QByteArray(50, '\1'), "2147483647"},
        {"cut.stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n", "cut off"},
        {"range.off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 7\n", "out of range"},
        {"count.off", "OFF\n2000000000 1 0\n0 0 0\n", "cut off"},
        {"range.gltf", pastTheEnd.text(), "out-of-range"},
        {"count.gltf", overcounted.text(), "out of range"},
        {"cut.gltf", GltfSample().text().chopped(200), "cut off"},
        {"cut.glb", QByteArray("glTF") + QByteArray::fromHex("02000000ffff000010000000") + "JSON{", "cut off"},
        {"cycle.gltf", GltfSample().set(R"("nodes": [{"children": [1]}, {"mesh": 0, "children": [0]}])").text(),
         "cycle"},
        {"deep.gltf", GltfSample().set("\"nodes\": [" + chain + "{\"mesh\": 0}]").text(), "nested"},
        {"packed.gltf",
         changed(GltfSample().set(R"("extensionsRequired": ["EXT_meshopt_compression"])").text(), R"("buffer": 0,)",
                 packedView),
         "EXT_meshopt_compression"},
        {"cut.dae", dae.left(dae.size() / 2), "XML"},
        {"cycle.dae", changed(dae, instance, "<instance_node url=\"#node\"/>"), "nest"},
        {"deep.dae",
         changed(dae, instance, QByteArray("<node>").repeated(3000) + instance + QByteArray("</node>").repeated(3000)),
         "nest"},
    };
}

} // namespace facetry::test
