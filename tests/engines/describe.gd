# Writes what Godot made of model.glb to model.json.
extends SceneTree

func flat(vectors):
	var numbers = []
	for vector in vectors:
		numbers += [vector.x, vector.y, vector.z]
	return numbers

func describe(node, facts):
	if node is Skeleton:
		for bone in node.get_bone_count():
			facts.bones.append(node.get_bone_name(bone))
	elif node is AnimationPlayer:
		facts.clips += Array(node.get_animation_list())
	elif node is MeshInstance:
		for surface in node.mesh.get_surface_count():
			var arrays = node.mesh.surface_get_arrays(surface)
			facts.surfaces.append({
				"node": node.name,
				"positions": flat(arrays[Mesh.ARRAY_VERTEX]),
				"normals": flat(arrays[Mesh.ARRAY_NORMAL]),
				"skinned": arrays[Mesh.ARRAY_BONES] != null,
			})
	for child in node.get_children():
		describe(child, facts)

func _initialize():
	var facts = {"bones": [], "clips": [], "surfaces": []}
	var model = load("res://model.glb").instance()
	describe(model, facts)
	model.free()
	var file = File.new()
	file.open("res://model.json", File.WRITE)
	file.store_string(to_json(facts))
	file.close()
	quit()
