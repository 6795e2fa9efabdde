#pragma once

#include "core/kit/kit_size.hpp"
