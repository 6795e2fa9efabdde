# Loads each level that is named after "--", and prints as JSON what a game would find in it.
extends SceneTree


func _initialize() -> void:
	await physics_frame
	for file in OS.get_cmdline_user_args():
		var level: Node3D = load("res://" + file).instantiate()
		root.add_child(level)
		await wait_for_navigation(level)
		print("REPORT ", JSON.stringify(survey(level)))
		level.free()
	quit()


# The map is put together on another thread.
func wait_for_navigation(level: Node3D) -> void:
	var map := level.get_world_3d().navigation_map
	var regions := level.find_children("*", "NavigationRegion3D", true, false)
	for frame in 3000:
		await physics_frame
		if regions.is_empty():
			return
		if NavigationServer3D.map_get_iteration_id(map) > 0:
			if NavigationServer3D.map_get_closest_point_owner(map, Vector3.ZERO) == regions[0].get_rid():
				return


func names_of(node: Node, type: String) -> Array:
	return node.find_children("*", type, true, false).map(func(each): return each.name)


func survey(level: Node3D) -> Dictionary:
	var report := {"markers": {}, "extras": {}}
	for type in ["StaticBody3D", "NavigationRegion3D", "MeshInstance3D", "Light3D"]:
		report[type] = names_of(level, type)
	for node in level.find_children("*", "Node3D", true, false):
		var extras: Dictionary = node.get_meta("extras", {})
		report.extras[node.name] = extras
		if extras.has("marker"):
			report.markers[node.name] = way_to(node, level)
	return report


func way_to(marker: Node3D, level: Node3D) -> Dictionary:
	var query := NavigationPathQueryParameters3D.new()
	query.map = level.get_world_3d().navigation_map
	query.start_position = level.get_node("Start").position
	query.target_position = marker.position
	query.path_search_max_polygons = 0
	var result := NavigationPathQueryResult3D.new()
	NavigationServer3D.query_path(query, result)
	var points_over_nothing := 0
	for point in result.path:
		# A ray through the point itself may fall into the tenth of a millimetre that lies between two pieces.
		for beside in [point + Vector3(0.002, 0, 0.002), point - Vector3(0.002, 0, 0.002)]:
			var ray := PhysicsRayQueryParameters3D.create(beside + Vector3.UP * 0.6, beside + Vector3.DOWN)
			if level.get_world_3d().direct_space_state.intersect_ray(ray).is_empty():
				points_over_nothing += 1
	return {
		"position": [marker.position.x, marker.position.y, marker.position.z],
		"bodies": names_of(marker, "StaticBody3D").size(),
		"shortBy": result.path[-1].distance_to(marker.position) if result.path.size() > 0 else 1e9,
		"pointsOverNothing": points_over_nothing,
	}
