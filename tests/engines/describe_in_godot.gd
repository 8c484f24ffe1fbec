# Imports a model as a running game would, and prints what Godot made of it.
extends Node

const MAPS = ["albedo", "metallic", "roughness", "normal", "emission"]


func flat(vectors: PackedVector3Array) -> Array:
	var numbers := []
	for vector in vectors:
		numbers.append_array([vector.x, vector.y, vector.z])
	return numbers


func describe_material(material: BaseMaterial3D) -> Dictionary:
	var color := material.albedo_color.srgb_to_linear()
	return {
		"name": material.resource_name,
		"color": [color.r, color.g, color.b],
		"opaque": material.transparency == BaseMaterial3D.TRANSPARENCY_DISABLED,
		"unshaded": material.shading_mode == BaseMaterial3D.SHADING_MODE_UNSHADED,
		"cullsBacks": material.cull_mode == BaseMaterial3D.CULL_BACK,
		"showsVertexColors": material.vertex_color_use_as_albedo,
		"repeats": material.texture_repeat,
		"metallic": material.metallic,
		"roughness": material.roughness,
		"maps": MAPS.filter(func(map): return material.get(map + "_texture") != null),
	}


func describe_surface(node: Node3D, mesh: ArrayMesh, surface: int) -> Dictionary:
	var arrays := mesh.surface_get_arrays(surface)
	var material := mesh.surface_get_material(surface)
	return {
		"node": node.name,
		"positions": flat(arrays[Mesh.ARRAY_VERTEX]),
		"normals": [] if arrays[Mesh.ARRAY_NORMAL] == null else flat(arrays[Mesh.ARRAY_NORMAL]),
		"colors": [] if arrays[Mesh.ARRAY_COLOR] == null else Array(arrays[Mesh.ARRAY_COLOR]).map(func(color): return [color.r, color.g, color.b]),
		"skinned": arrays[Mesh.ARRAY_BONES] != null,
		"material": null if material == null else describe_material(material),
	}


func describe(path: String) -> Dictionary:
	var fbx := path.ends_with(".fbx")
	var document: GLTFDocument = FBXDocument.new() if fbx else GLTFDocument.new()
	var state: GLTFState = FBXState.new() if fbx else GLTFState.new()
	var error := document.append_from_file(path, state)
	if error != OK:
		return {"error": error_string(error)}
	var root := document.generate_scene(state)
	var facts := {"bones": [], "clips": [], "surfaces": []}
	for node in [root] + Array(root.find_children("*", "", true, false)):
		if node is Skeleton3D:
			facts.bones.append_array(range(node.get_bone_count()).map(node.get_bone_name))
		elif node is AnimationPlayer:
			facts.clips.append_array(Array(node.get_animation_list()))
		elif node is MeshInstance3D or node is ImporterMeshInstance3D:
			var mesh: ArrayMesh = node.mesh.get_mesh() if node.mesh is ImporterMesh else node.mesh
			for surface in mesh.get_surface_count():
				facts.surfaces.append(describe_surface(node, mesh, surface))
	root.free()
	return facts


func _ready() -> void:
	print("FACTS ", JSON.stringify(describe(OS.get_cmdline_user_args()[0])))
	get_tree().quit()
