// A table as bytes, and in a file. docs/tables.md has the format.
#pragma once

#include <filesystem>
#include <string>

#include "src/tabulated/pieces.h"

namespace expsum::detail {

std::string encoded(const TableContents& contents);
// Refuses all that a Tabulation could not safely be made of. `source` names it in the message.
TableContents decoded(std::string_view bytes, const std::string& source);

void save_table(const TableContents& contents, const std::filesystem::path& path);
TableContents load_table(const std::filesystem::path& path);

}  // namespace expsum::detail
