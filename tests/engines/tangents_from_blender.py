"""Exports a normal-mapped Suzanne as given.glb, with Blender's tangents, and as none.glb.

blender -b -P tangents_from_blender.py -- NORMAL_MAP FOLDER
"""
import sys

import bpy
import numpy

# Blender 3.4's exporters use a name that NumPy has since dropped.
numpy.bool = bool


def bumpy_material(normal_map):
    material = bpy.data.materials.new("Bumpy")
    material.use_nodes = True
    nodes, links = material.node_tree.nodes, material.node_tree.links
    texture = nodes.new("ShaderNodeTexImage")
    texture.image = bpy.data.images.load(normal_map)
    mapping = nodes.new("ShaderNodeNormalMap")
    links.new(texture.outputs["Color"], mapping.inputs["Color"])
    links.new(mapping.outputs["Normal"], nodes["Principled BSDF"].inputs["Normal"])
    return material


def add_suzanne():
    bpy.ops.mesh.primitive_monkey_add()
    bpy.ops.object.shade_smooth()
    suzanne = bpy.context.object
    # glTF has only triangles, and MikkTSpace treats a quad as one face.
    suzanne.modifiers.new("Triangles", "TRIANGULATE")
    # Her left half gets mirrored UVs, so that both handednesses occur.
    for face in suzanne.data.polygons:
        for loop in face.loop_indices if face.center.x < 0 else []:
            suzanne.data.uv_layers[0].data[loop].uv.x *= -1
    return suzanne


image, folder = sys.argv[sys.argv.index("--") + 1 :]
bpy.ops.wm.read_factory_settings(use_empty=True)
add_suzanne().data.materials.append(bumpy_material(image))
for name, tangents in (("given", True), ("none", False)):
    bpy.ops.export_scene.gltf(filepath=f"{folder}/{name}.glb", export_tangents=tangents, export_apply=True)
