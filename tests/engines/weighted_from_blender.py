"""Writes a bevelled prop without normals as an OBJ, and to OBJ.json its corners after the Weighted Normal modifier.

blender -b -P weighted_from_blender.py -- OBJ
"""
import json
import math
import sys

import bpy

# Before 4.1, Blender has custom normals only when it is asked to.
NEEDS_AUTO_SMOOTH = bpy.app.version < (4, 1)


def add_prop():
    """A tapered post with five sides, so that areas and angles all differ."""
    bpy.ops.mesh.primitive_cone_add(vertices=5, radius1=1, radius2=0.6, depth=3)
    bpy.ops.object.shade_smooth()
    prop = bpy.context.object
    if NEEDS_AUTO_SMOOTH:
        prop.data.use_auto_smooth = True
        prop.data.auto_smooth_angle = math.pi
    bevel = prop.modifiers.new("Bevel", "BEVEL")
    bevel.width = 0.08
    bevel.segments = 3
    prop.modifiers.new("Weighted", "WEIGHTED_NORMAL").mode = "FACE_AREA_WITH_ANGLE"
    return prop.evaluated_get(bpy.context.evaluated_depsgraph_get()).data


path = sys.argv[sys.argv.index("--") + 1]
bpy.ops.wm.read_factory_settings(use_empty=True)
mesh = add_prop()
if NEEDS_AUTO_SMOOTH:
    mesh.calc_normals_split()
with open(path, "w", encoding="utf-8") as out:
    out.writelines("v {} {} {}\n".format(*vertex.co) for vertex in mesh.vertices)
    out.writelines("f " + " ".join(str(index + 1) for index in face.vertices) + "\n" for face in mesh.polygons)
with open(path + ".json", "w", encoding="utf-8") as out:
    json.dump([[*mesh.vertices[loop.vertex_index].co, *loop.normal] for loop in mesh.loops], out)
