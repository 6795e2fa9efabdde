#include "core/learn/example_pieces.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/import/import.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/learn/copies.hpp"
#include "core/learn/measures.hpp"
#include "core/learn/piece_edits.hpp"

namespace snapyard::learn {
namespace {

constexpr std::size_t mostKinds = 512;
constexpr std::size_t mostCopies = 20'000;

/// An object of the level, with those that hang from it.
struct Part {
  std::string name;
  std::uint32_t first = 0;
  std::uint32_t end = 0;
  /// Null if it is not the whole of a node.
  const MeshNode* node = nullptr;
  std::vector<std::size_t> children;
};

/// The first is the whole level. An object's own triangles, beside its children's, are a child too.
std::vector<Part> partsOf(const MeshAsset& asset) {
  std::vector<Part> parts{{"Level", 0, static_cast<std::uint32_t>(asset.mesh.triangles.size())}};
  std::vector<std::pair<std::size_t, std::int64_t>> ancestors{{0, -1}};
  for (const MeshNode& node : asset.nodes) {
    const MeshNode::Span& span = node.span;
    while (ancestors.back().second >= span.depth) ancestors.pop_back();
    if (span.first == span.end) continue;
    const std::size_t parent = ancestors.back().first;
    if (parts[parent].children.empty() && span.first > parts[parent].first) {
      parts[parent].children.push_back(parts.size());
      parts.push_back({parts[parent].name, parts[parent].first, span.first});
    }
    parts[parent].children.push_back(parts.size());
    ancestors.emplace_back(parts.size(), span.depth);
    parts.push_back({node.name, span.first, span.end, &node});
  }
  return parts;
}

/// Without the number that tells copies apart, as in "Hall.003".
std::string stemOfName(const std::string& name) {
  const std::size_t last = name.find_last_not_of("0123456789 ._#()-");
  return last == std::string::npos ? "Piece" : name.substr(0, last + 1);
}

class Dismantler : public std::enable_shared_from_this<Dismantler> {
public:
  Dismantler(const Shape& level, Example& example, Pictures& pictures, Steps& steps)
      : level_(level), parts_(partsOf(*level.asset)), example_(example), pictures_(pictures), steps_(steps) {
    Shape whole = level;
    whole.hidden.clear();
    mesh_ = meshOf(whole);
  }

  void visit(std::size_t part) {
    steps_.add([self = shared_from_this(), part] { self->sort(self->parts_[part]); });
  }

private:
  void sort(const Part& part) {
    const Mesh mesh = partOf(mesh_, part.first, part.end);
    if (addIfKnown(mesh)) return;
    if (!isGroup(part)) return addKind(part, mesh);
    for (const std::size_t child : part.children) visit(child);
  }

  /// Whether it only gathers pieces, as a storey or a wing does, and is not one piece made of several objects.
  bool isGroup(const Part& part) {
    if (part.children.empty()) return false;
    if (part.children.size() == 1 || 2 * std::size_t{part.end - part.first} > mesh_.triangles.size()) return true;
    int enclosed = 0;
    for (const std::size_t index : part.children) {
      const Part& child = parts_[index];
      const Mesh mesh = partOf(mesh_, child.first, child.end);
      const Vec3 size = mesh.bounds().size();
      if (std::min({size.x, size.z}) > 1.5 && size.y > walkerStep &&
          surveyPiece(pieceOfMesh("", mesh), pictures_).isEnclosed() && ++enclosed == 2)
        return true;
    }
    return false;
  }

  bool addIfKnown(const Mesh& mesh) {
    if (example_.copies.size() >= mostCopies)
      throw InputError("The example has over " + counted(mostCopies, "object") + ". Learn from a part of it");
    for (std::size_t kind = 0; kind < originals_.size(); ++kind) {
      const auto place = originals_[kind].placeOf(mesh);
      if (!place) continue;
      example_.copies.push_back({kind, *place});
      return true;
    }
    return false;
  }

  /// The part's own nodes and materials if they can be laid on `mesh`, and otherwise its bare triangles.
  Piece pieceOf(const Part& part, const std::string& name, Mesh mesh) const {
    if (part.node == nullptr || !level_.asset->source) return pieceOfMesh(name, std::move(mesh));
    Shape shape{
        .type = ShapeType::Mesh, .frame = {.size = level_.frame.size}, .asset = assetOfNode(*level_.asset, *part.node)};
    const Mesh own = meshOf(shape);
    const auto place = Original(partOf(own, 0, static_cast<std::uint32_t>(own.triangles.size()))).placeOf(mesh);
    if (!place) return pieceOfMesh(name, std::move(mesh));
    shape.frame.center = roundedTo(place->position, 10'000);
    shape.frame.yaw = headingOf(place->turn.forward());
    return {.name = name, .shapes = {std::move(shape)}};
  }

  void addKind(const Part& part, const Mesh& placed) {
    if (originals_.size() == mostKinds)
      throw InputError("The example has over " + counted(mostKinds, "different object") +
                       ". Copies must be alike but for their place and their turn about the vertical");
    const Transform place = squaredPlaceOf(placed);
    Mesh mesh;
    mesh.append(placed, {place.turn.inverse()(-place.position), place.turn.inverse()});
    example_.copies.push_back({originals_.size(), place});
    originals_.emplace_back(mesh);
    const std::string& unique = names_.emplace_back(uniqueName(stemOfName(part.name), names_));
    example_.surveys.push_back(
        surveyPiece(example_.kit.pieces.emplace_back(pieceOf(part, unique, std::move(mesh))), pictures_));
  }

  Shape level_;
  std::vector<Part> parts_;
  Mesh mesh_;
  std::vector<Original> originals_;
  Names names_;
  Example& example_;
  Pictures& pictures_;
  Steps& steps_;
};

} // namespace

void takeApart(const Piece& level, Example& example, Pictures& pictures, Steps& steps) {
  if (level.shapes.size() != 1 || !level.shapes[0].asset) throw InputError("An example must be one mesh file");
  example.kit.name = level.name;
  std::make_shared<Dismantler>(level.shapes[0], example, pictures, steps)->visit(0);
  steps.add([&example] {
    if (example.copies.size() < 2)
      throw InputError(
          "The example is a single object, so its pieces cannot be told apart. Export it again without joining them");
  });
}

} // namespace snapyard::learn
