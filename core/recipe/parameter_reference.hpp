#pragma once

#include <string>

namespace snapyard {

/// Every parameter as Markdown tables: the text of docs/parameters.md.
std::string parameterReference();

} // namespace snapyard
