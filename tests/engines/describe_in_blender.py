"""Imports an FBX, OBJ or Collada file in Blender, and writes what it holds to MODEL.json.

blender -b -P describe_in_blender.py -- MODEL CLIP SECONDS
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


def posed_positions():
    graph = bpy.context.evaluated_depsgraph_get()
    posed = [item.evaluated_get(graph) for item in meshes()]
    return [y_up(item.matrix_world @ vertex.co) for item in posed for vertex in item.data.vertices]


def corners():
    """The position and normal of each corner, in its mesh's own space."""
    # Since Blender 4.1 they are always up to date.
    for mesh in bpy.data.meshes if bpy.app.version < (4, 1) else []:
        mesh.calc_normals_split()
    return [
        [*mesh.vertices[loop.vertex_index].co, *loop.normal] for mesh in bpy.data.meshes for loop in mesh.loops
    ]


def source_of(socket):
    """The value of an input, or the mean red of the image that is linked to it."""
    if not socket.is_linked:
        return socket.default_value
    return float(numpy.mean(socket.links[0].from_node.image.pixels[:][::4]))


def materials():
    shaders = {item.name: item.node_tree.nodes.get("Principled BSDF") for item in bpy.data.materials if item.use_nodes}
    return {
        name: {
            "color": list(shader.inputs["Base Color"].default_value)[:3],
            "textured": shader.inputs["Base Color"].is_linked,
            "metallic": source_of(shader.inputs["Metallic"]),
            "roughness": source_of(shader.inputs["Roughness"]),
        }
        for name, shader in shaders.items()
    }


def play(clip, seconds):
    start = 1
    for owner in list(bpy.data.objects) + list(bpy.data.shape_keys):
        for action in bpy.data.actions:
            if action.name.split("|")[:2] == [owner.name, clip]:
                owner.animation_data_create().action = action
                # The takes of a file may follow each other on one timeline.
                start = action.frame_range[0]
    frame = start + seconds * bpy.context.scene.render.fps / bpy.context.scene.render.fps_base
    bpy.context.scene.frame_set(int(frame), subframe=frame % 1)


def describe(path, clip, seconds):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    importers = {"fbx": bpy.ops.import_scene.fbx, "obj": bpy.ops.wm.obj_import, "dae": bpy.ops.wm.collada_import}
    importers[path[-3:]](filepath=path)
    play(clip, seconds)
    return {
        "meshes": sorted(item.name for item in meshes()),
        "bones": sorted(bone.name for armature in bpy.data.armatures for bone in armature.bones),
        "actions": sorted({action.name.split("|")[1] for action in bpy.data.actions}),
        "shapeKeys": sorted(key.name for keys in bpy.data.shape_keys for key in keys.key_blocks[1:]),
        "materials": materials(),
        "positions": posed_positions(),
        "corners": corners(),
    }


model, wanted_clip, time = sys.argv[sys.argv.index("--") + 1 :]
with open(model + ".json", "w", encoding="utf-8") as out:
    json.dump(describe(model, wanted_clip, float(time)), out)
