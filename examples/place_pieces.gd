## Builds a Snapyard map from this project's own scenes.
##
## Write the map with `snapyard generate RECIPE -o map.json`, and give each piece a scene of its name in `scenes`.
## A scene has the same origin as its piece.
extends Node3D

@export_file("*.json") var map := "res://map.json"
@export_dir var scenes := "res://pieces"


func _ready() -> void:
	var parsed: Variant = JSON.parse_string(FileAccess.get_file_as_string(map))
	if not (parsed is Dictionary and parsed.has("pieces")):
		push_error("%s is not a Snapyard map" % map)
		return
	for placed: Dictionary in parsed["pieces"]:
		var path := scenes.path_join(String(placed["piece"]).validate_filename() + ".tscn")
		if not ResourceLoader.exists(path):
			push_error("There is no scene %s" % path)
			continue
		var piece: Node3D = load(path).instantiate()
		var at: Array = placed["position"]
		piece.position = Vector3(at[0], at[1], at[2])
		piece.rotation_degrees.y = placed["yaw"]
		add_child(piece, true)
