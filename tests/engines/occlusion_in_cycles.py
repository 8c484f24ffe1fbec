"""Draws a GLB from several sides, with Cycles's ambient occlusion and with its vertex colours, and compares the two.

blender -b -P occlusion_in_cycles.py -- GLB DISTANCE

GLB.json gets the mean difference over the pixels of the model, and the share of them that are open but drawn dark.
"""
import json
import sys

import bpy
import numpy
from mathutils import Vector

# Blender 3.4's importers use a name that NumPy has since dropped.
numpy.bool = bool

SIDES = [(1, -1.8, 0.8), (-1.6, 1, 0.5), (0.5, 1, -1)]


def comparing_material(distance: float) -> bpy.types.Material:
    """It glows with Cycles's value in red, and with the vertex colour in green."""
    material = bpy.data.materials.new("Compare")
    material.use_nodes = True
    tree = material.node_tree
    occlusion = tree.nodes.new("ShaderNodeAmbientOcclusion")
    occlusion.inputs["Distance"].default_value = distance
    both = tree.nodes.new("ShaderNodeCombineXYZ")
    tree.links.new(occlusion.outputs["AO"], both.inputs["X"])
    tree.links.new(tree.nodes.new("ShaderNodeVertexColor").outputs["Color"], both.inputs["Y"])
    tree.links.new(both.outputs[0], tree.nodes["Material Output"].inputs["Surface"])
    return material


def look_from(side: Vector, objects: list[bpy.types.Object]) -> None:
    corners = numpy.array([item.matrix_world @ Vector(corner) for item in objects for corner in item.bound_box])
    size = Vector(corners.max(0) - corners.min(0)).length
    camera = bpy.context.scene.camera
    camera.location = Vector(corners.max(0) + corners.min(0)) / 2 + side.normalized() * size
    camera.rotation_euler = side.to_track_quat("Z", "Y").to_euler()
    camera.data.type = "ORTHO"
    camera.data.ortho_scale = size * 0.8
    camera.data.clip_start, camera.data.clip_end = size / 100, size * 2


def covered_pixels(path: str) -> numpy.ndarray:
    bpy.context.scene.render.filepath = path
    bpy.ops.render.render(write_still=True)
    pixels = numpy.array(bpy.data.images.load(path).pixels).reshape(-1, 4)
    return pixels[pixels[:, 3] > 0.999]


def main(path: str, distance: float) -> None:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    # Cycles shades its own smooth normals falsely on coarse meshes, so the faces are the reference.
    bpy.ops.import_scene.gltf(filepath=path, import_shading="FLAT")
    scene = bpy.context.scene
    for armature in bpy.data.armatures:
        armature.pose_position = "REST"
    for item in scene.objects:
        item.animation_data_clear()
    objects = [item for item in scene.objects if item.type == "MESH"]
    material = comparing_material(distance)
    for item in objects:
        for slot in item.material_slots:
            slot.material = material
    scene.camera = bpy.data.objects.new("Camera", bpy.data.cameras.new("Camera"))
    scene.render.engine = "CYCLES"
    scene.render.film_transparent = True
    scene.render.resolution_x = scene.render.resolution_y = 128
    scene.render.image_settings.file_format = "OPEN_EXR"
    scene.cycles.samples = 8
    scene.cycles.max_bounces = 0
    scene.cycles.use_denoising = scene.cycles.use_adaptive_sampling = False

    views = []
    for number, side in enumerate(SIDES):
        look_from(Vector(side), objects)
        views.append(covered_pixels(f"{path}.{number}.exr"))
    cycles, painted = numpy.concatenate(views).T[:2]
    with open(path + ".json", "w", encoding="utf-8") as out:
        json.dump({"difference": abs(cycles - painted).mean(), "dark": ((cycles > 0.8) & (painted < 0.4)).mean()}, out)


main(sys.argv[-2], float(sys.argv[-1]))
