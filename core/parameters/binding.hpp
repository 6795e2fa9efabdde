#pragma once

#include "core/base/json.hpp"
#include "core/parameters/parameter.hpp"

#include <algorithm>
#include <optional>

// Binds parameters to the fields of a plain struct:
//
//   struct Options {
//     int maxFails = 10;
//   };
//   Parameter{.name = "maxFails", .field = boundTo(&Options::maxFails), .label = "Tries per turn", .most = 10'000}
//
// The field gives the parameter its type and its default, and `settings.as<Options>().maxFails` reads it.
namespace snapyard {
namespace binding {

/// How a field of type `T` passes to a `Value` and back.
template <typename T> struct Access;

template <typename T, typename Held, ValueType Type> struct Converted {
  static constexpr ValueType type = Type;
  static Value get(const T& field, const std::vector<Choice>& /*choices*/) { return static_cast<Held>(field); }
  static T from(const Value& value, const std::vector<Choice>& /*choices*/) {
    return static_cast<T>(std::get<Held>(value));
  }
};

template <> struct Access<bool> : Converted<bool, bool, ValueType::Flag> {};
template <> struct Access<int> : Converted<int, double, ValueType::Integer> {};
template <> struct Access<double> : Converted<double, double, ValueType::Number> {};
template <> struct Access<std::string> : Converted<std::string, std::string, ValueType::Text> {};
template <> struct Access<Names> : Converted<Names, Names, ValueType::NameList> {};
template <> struct Access<Numbers> : Converted<Numbers, Numbers, ValueType::NumberList> {};
template <> struct Access<Relation> : Converted<Relation, Relation, ValueType::ChoiceRelation> {};

template <typename T>
requires std::is_enum_v<T>
struct Access<T> {
  static constexpr ValueType type = ValueType::Choice;
  static Value get(T field, const std::vector<Choice>& choices) {
    return choices.at(static_cast<std::size_t>(field)).name;
  }
  static T from(const Value& value, const std::vector<Choice>& choices) {
    const auto isNamed = [&](const Choice& choice) { return choice.name == std::get<std::string>(value); };
    return static_cast<T>(std::find_if(choices.begin(), choices.end(), isNamed) - choices.begin());
  }
};

template <typename T>
requires std::is_enum_v<T>
struct Access<std::vector<T>> {
  static constexpr ValueType type = ValueType::NameList;
  static Value get(const std::vector<T>& field, const std::vector<Choice>& choices) {
    Names names;
    for (const T item : field) names.push_back(std::get<std::string>(Access<T>::get(item, choices)));
    return names;
  }
  static std::vector<T> from(const Value& value, const std::vector<Choice>& choices) {
    std::vector<T> items;
    for (const std::string& name : std::get<Names>(value)) items.push_back(Access<T>::from(name, choices));
    return items;
  }
};

template <typename T> struct Access<std::optional<T>> {
  static constexpr ValueType type = Access<T>::type;
  static Value get(const std::optional<T>& field, const std::vector<Choice>& choices) {
    return field ? Access<T>::get(*field, choices) : Value();
  }
  static std::optional<T> from(const Value& value, const std::vector<Choice>& choices) {
    if (std::holds_alternative<std::monostate>(value)) return std::nullopt;
    return Access<T>::from(value, choices);
  }
};

template <typename T> struct Access<Immutable<T>> {
  static constexpr ValueType type = ValueType::Data;
  static Value get(const Immutable<T>& field, const std::vector<Choice>& /*choices*/) {
    return DataValue{field.shared(), [](const void* a, const void* b) {
                       return *static_cast<const T*>(a) == *static_cast<const T*>(b);
                     }};
  }
  static Immutable<T> from(const Value& value, const std::vector<Choice>& /*choices*/) {
    return Immutable<T>(std::static_pointer_cast<const T>(std::get<DataValue>(value).content));
  }
};

template <typename Options, typename T> void placeIn(Binding& bound, T Options::*member) {
  static const Options defaults{};
  bound.defaults = [] { return std::any(Options{}); };
  bound.addressIn = [](std::any& options) -> void* { return &std::any_cast<Options&>(options); };
  bound.offset += reinterpret_cast<const char*>(&(defaults.*member)) - reinterpret_cast<const char*>(&defaults);
}

} // namespace binding

/// A field may be `bool`, `int`, `double`, `std::string`, `Names`, `Numbers`, `Relation`, an enum or a list of those.
/// A list that may be unset is a `std::optional`. An enum's `choices` are in the order of its values, from 0.
/// A string that has choices holds the name of one.
template <typename Options, typename T> Binding boundTo(T Options::*member, std::vector<Choice> choices = {}) {
  using Access = binding::Access<T>;
  Binding bound;
  binding::placeIn(bound, member);
  bound.get = [](const void* field, const std::vector<Choice>& names) {
    return Access::get(*static_cast<const T*>(field), names);
  };
  bound.put = [](void* field, const Value& value, const std::vector<Choice>& names) {
    *static_cast<T*>(field) = Access::from(value, names);
  };
  bound.type = Access::type == ValueType::Text && !choices.empty() ? ValueType::Choice : Access::type;
  bound.choices = std::move(choices);
  return bound;
}

/// For data, which needs `==`. `read` checks it and throws InputError, and `write` gives the one form that is stored.
template <typename Options, typename T>
Binding boundTo(Immutable<T> Options::*member, std::type_identity_t<T> (*read)(const Field&),
                Json (*write)(const std::type_identity_t<T>&)) {
  Binding bound = boundTo(member);
  bound.read = [read](const Field& field) {
    return std::get<DataValue>(binding::Access<Immutable<T>>::get(read(field), {}));
  };
  bound.write = [write](const DataValue& data) { return write(*static_cast<const T*>(data.content.get())); };
  return bound;
}

/// Takes parameters that are bound to one struct, and binds them to such a struct where it is a field of another.
template <typename Options, typename Part> ParameterSet nestedIn(Part Options::*member, ParameterSet parameters) {
  for (Parameter& parameter : parameters) {
    binding::placeIn(parameter.field, member);
    parameter.initial = parameter.field.initial();
  }
  return parameters;
}

} // namespace snapyard
