"""Imports each model in Blender, and writes what it holds to MODEL.json.

blender -b -P describe_in_blender.py -- MODEL CLIP SECONDS [MODEL CLIP SECONDS ...]
"""
import json
import sys

import bpy
import numpy

# Blender 3.4's importers use a name that NumPy has since dropped.
numpy.bool = bool


def y_up(vector):
    return [vector.x, vector.z, -vector.y]


def meshes():
    return [item for item in bpy.data.objects if item.type == "MESH"]


def corners():
    """The position and normal of each triangle corner, as the model stands."""
    result = []
    for item in meshes():
        posed = item.evaluated_get(bpy.context.evaluated_depsgraph_get())
        mesh = posed.to_mesh()
        mesh.calc_normals_split()
        turn = posed.matrix_world.to_3x3().inverted_safe().transposed()
        for loop in mesh.loops:
            position = posed.matrix_world @ mesh.vertices[loop.vertex_index].co
            result.append(y_up(position) + y_up((turn @ loop.normal).normalized()))
    return result


def materials():
    shaders = {item.name: item.node_tree.nodes.get("Principled BSDF") for item in bpy.data.materials if item.use_nodes}
    return {
        name: {
            "color": list(shader.inputs["Base Color"].default_value)[:3],
            "textured": shader.inputs["Base Color"].is_linked,
            "metallic": shader.inputs["Metallic"].default_value,
        }
        for name, shader in shaders.items()
    }


def play(clip, seconds):
    for owner in list(bpy.data.objects) + list(bpy.data.shape_keys):
        for action in bpy.data.actions:
            if action.name.split("|")[:2] == [owner.name, clip]:
                owner.animation_data_create().action = action
    frame = 1 + seconds * bpy.context.scene.render.fps / bpy.context.scene.render.fps_base
    bpy.context.scene.frame_set(int(frame), subframe=frame % 1)


def describe(path, clip, seconds):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.fbx(filepath=path)
    play(clip, seconds)
    return {
        "bones": sorted(bone.name for armature in bpy.data.armatures for bone in armature.bones),
        "actions": sorted({action.name.split("|")[1] for action in bpy.data.actions}),
        "shapeKeys": sorted(key.name for keys in bpy.data.shape_keys for key in keys.key_blocks[1:]),
        "materials": materials(),
        "corners": corners(),
    }


words = sys.argv[sys.argv.index("--") + 1:]
for at in range(0, len(words), 3):
    with open(words[at] + ".json", "w", encoding="utf-8") as out:
        json.dump(describe(words[at], words[at + 1], float(words[at + 2])), out)
