#pragma once

#include "core/search/search.hpp"

// Each gives one line, with its ending.
namespace snapyard::search {

/// The seed, the hash and every metric that is known.
std::string jsonLine(const Metrics& metrics, const Row& row);

/// RFC 4180, after the byte order mark by which spreadsheets know UTF-8.
std::string csvHeader(const Metrics& metrics);
std::string csvLine(const Row& row);

} // namespace snapyard::search
