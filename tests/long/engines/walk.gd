# Runs the script of docs/godot.md, holds the forward key, and steers its player along Godot's own path to the goal.
extends SceneTree


func _initialize() -> void:
	var game: Node3D = load("res://game.gd").new()
	root.add_child(game)
	await physics_frame
	var player: CharacterBody3D = game.player
	var goal: Vector3 = game.find_child("Goal", true, false).position
	var map := game.get_world_3d().navigation_map
	var path := PackedVector3Array()
	while path.is_empty():
		await physics_frame
		if NavigationServer3D.map_get_iteration_id(map) > 0:
			path = NavigationServer3D.map_get_path(map, player.position, goal, true)
	Input.action_press("ui_up")
	for point in path:
		for frame in 1200:
			var ahead := Vector3(point.x, player.position.y, point.z)
			if player.position.distance_to(ahead) < 0.1:
				break
			player.look_at(ahead)
			await physics_frame
	print("REPORT ", JSON.stringify({"shortBy": player.position.distance_to(goal)}))
	quit()
