# Runs the example place_pieces.gd, and reports where each piece has put its "Tip".
extends SceneTree


func _initialize() -> void:
	root.add_child(load("res://place_pieces.gd").new())


func _process(_delta: float) -> bool:
	for piece: Node3D in root.get_child(0).get_children():
		var tip: Vector3 = piece.get_node("Tip").global_position
		print("REPORT ", JSON.stringify({"scene": piece.scene_file_path, "tip": [tip.x, tip.y, tip.z]}))
	return true
