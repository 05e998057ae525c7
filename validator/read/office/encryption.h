// Excel encrypts a protected workbook with a password that it knows, and opens it without asking.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ratecheck::office {

// Each gives nothing if another password is needed, and throws std::out_of_range for damage.

// The whole stream of an xls workbook, though parts of it were never encrypted. `header` is the
// content of its FilePass record.
std::optional<std::string> decrypt_xls_stream(std::string_view stream, std::string_view header);

// The zip within a compound file that has an EncryptedPackage.
std::optional<std::string> decrypt_package(std::string_view file);

}  // namespace ratecheck::office
