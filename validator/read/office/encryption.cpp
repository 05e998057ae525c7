// The schemes and their offsets are those of [MS-OFFCRYPTO]. Nettle has the ciphers and hashes.
#include "read/office/encryption.h"

#include <nettle/arcfour.h>
#include <nettle/base64.h>
#include <nettle/cbc.h>
#include <nettle/nettle-meta.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "read/characters.h"
#include "read/office/compound_file.h"
#include "read/office/package.h"

namespace ratecheck::office {
namespace {

constexpr std::size_t kSaltBytes = 16;
constexpr std::size_t kAesBlockBytes = 16;

std::string default_password() { return widened("VelvetSweatshop"); }

const std::uint8_t* octets(std::string_view bytes) {
  return reinterpret_cast<const std::uint8_t*>(bytes.data());
}
std::uint8_t* writable(std::string& bytes) { return reinterpret_cast<std::uint8_t*>(bytes.data()); }

std::vector<std::max_align_t> context_of_size(std::size_t bytes) {
  return std::vector<std::max_align_t>(bytes / sizeof(std::max_align_t) + 1);
}

std::string hashed(const nettle_hash& hash, std::string_view bytes) {
  auto context = context_of_size(hash.context_size);
  std::string digest(hash.digest_size, '\0');
  hash.init(context.data());
  hash.update(context.data(), bytes.size(), octets(bytes));
  hash.digest(context.data(), digest.size(), writable(digest));
  return digest;
}

std::string rc4(std::string_view key, std::string_view bytes) {
  arcfour_ctx context;
  std::string plain(bytes);
  arcfour_set_key(&context, key.size(), octets(key));
  arcfour_crypt(&context, plain.size(), writable(plain), writable(plain));
  return plain;
}

// Without a starting vector, each block stands alone.
std::string aes(std::string_view key, std::string start, std::string_view bytes) {
  const nettle_cipher& cipher = key.size() == 16   ? nettle_aes128
                                : key.size() == 24 ? nettle_aes192
                                                   : nettle_aes256;
  if (key.size() != cipher.key_size) throw std::out_of_range("the size of the key");
  auto context = context_of_size(cipher.context_size);
  cipher.set_decrypt_key(context.data(), octets(key));
  std::string plain(bytes.size() / kAesBlockBytes * kAesBlockBytes, '\0');
  if (start.empty()) {
    cipher.decrypt(context.data(), plain.size(), writable(plain), octets(bytes));
  } else {
    start.resize(kAesBlockBytes, '\x36');
    cbc_decrypt(context.data(), cipher.decrypt, kAesBlockBytes, writable(start), plain.size(),
                writable(plain), octets(bytes));
  }
  return plain;
}

std::string stretched_password(const nettle_hash& hash, const std::string& salt, int rounds) {
  // Excel does a tenth as many.
  constexpr int kMostRounds = 1'000'000;
  if (rounds > kMostRounds) throw std::out_of_range("the rounds");
  std::string digest = hashed(hash, salt + default_password());
  for (int i = 0; i < rounds; ++i)
    digest = hashed(hash, little_endian(static_cast<std::uint64_t>(i), 4).append(digest));
  return digest;
}

// A random value and its hash, both encrypted, show whether a key is right.
struct Verifier {
  std::size_t key_bytes = 0;
  std::string salt;
  std::string value_and_hash;

  static bool holds(const nettle_hash& hash, std::string_view plain) {
    return plain.substr(kSaltBytes).starts_with(hashed(hash, plain.substr(0, kSaltBytes)));
  }
};

// `header` starts at its version.
Verifier crypto_api_verifier(std::string_view header) {
  const std::string_view rest = header.substr(12 + field(header, 8, 4));
  return {field(header, 28, 4) / 8, std::string(rest.substr(4, kSaltBytes)),
          std::string(rest.substr(20, kSaltBytes)).append(rest.substr(40))};
}

// Excel 2007.
std::optional<std::string> decrypt_standard(std::string_view header, std::string_view data) {
  constexpr int kRounds = 50'000;
  const Verifier verifier = crypto_api_verifier(header);
  const std::string digest = hashed(
      nettle_sha1, stretched_password(nettle_sha1, verifier.salt, kRounds) + little_endian(0, 4));
  std::string key;
  for (const char pad : {'\x36', '\x5C'}) {
    std::string block(64, pad);
    for (std::size_t i = 0; i < digest.size(); ++i) block[i] = static_cast<char>(pad ^ digest[i]);
    key += hashed(nettle_sha1, block);
  }
  key = key.substr(0, verifier.key_bytes);
  if (!Verifier::holds(nettle_sha1, aes(key, "", verifier.value_and_hash))) return std::nullopt;
  return aes(key, "", data);
}

std::string base64_attribute(pugi::xml_node node, std::string_view name) {
  const std::string_view text = attribute(node, name);
  std::string bytes(text.size() + 1, '\0');
  std::size_t size = bytes.size();
  base64_decode_ctx context;
  base64_decode_init(&context);
  if (base64_decode_update(&context, &size, writable(bytes), text.size(), text.data()) == 0)
    throw std::out_of_range("not base 64");
  return bytes.substr(0, size);
}

const nettle_hash& hash_of(pugi::xml_node node) {
  const std::string name =
      lower_case(replaced(std::string(attribute(node, "hashAlgorithm")), "-", ""));
  const nettle_hash* hash = nettle_lookup_hash(name.c_str());
  if (hash == nullptr) throw std::out_of_range("an unknown hash");
  return *hash;
}

std::size_t key_bytes_of(pugi::xml_node node) {
  return static_cast<std::uint16_t>(parse_integer(attribute(node, "keyBits")).value_or(0)) / 8U;
}

// Excel 2010 and later.
std::optional<std::string> decrypt_agile(std::string_view description, std::string_view data) {
  constexpr std::size_t kSegmentBytes = 4096;
  pugi::xml_document xml;
  xml.load_buffer(description.data(), description.size());
  const pugi::xml_node keys =
      xml.find_node([](pugi::xml_node node) { return !attribute(node, "spinCount").empty(); });
  if (!keys) return std::nullopt;
  const nettle_hash& hash = hash_of(keys);
  const std::string salt = base64_attribute(keys, "saltValue");
  const std::string password =
      stretched_password(hash, salt, parse_integer(attribute(keys, "spinCount")).value_or(0));
  const auto decrypted = [&](std::string_view name, const char* purpose) {
    std::string key = hashed(hash, password + purpose);
    key.resize(key_bytes_of(keys), '\x36');
    return aes(key, salt, base64_attribute(keys, name));
  };
  const std::string value =
      decrypted("encryptedVerifierHashInput", "\xFE\xA7\xD2\x76\x3B\x4B\x9E\x79");
  if (!decrypted("encryptedVerifierHashValue", "\xD7\xAA\x0F\x6D\x30\x61\x34\x4E")
           .starts_with(hashed(hash, value.substr(0, salt.size()))))
    return std::nullopt;

  const pugi::xml_node content = child(xml.document_element(), "keyData");
  const std::string key = decrypted("encryptedKeyValue", "\x14\x6E\x0B\xE7\xAB\xAC\xD0\xD6")
                              .substr(0, key_bytes_of(content));
  const std::string content_salt = base64_attribute(content, "saltValue").substr(0, 64);
  const nettle_hash& content_hash = hash_of(content);
  std::string plain;
  for (std::size_t at = 0; at < data.size(); at += kSegmentBytes) {
    plain += aes(key, hashed(content_hash, content_salt + little_endian(at / kSegmentBytes, 4)),
                 data.substr(at, kSegmentBytes));
  }
  return plain;
}

}  // namespace

std::optional<std::string> decrypt_xls_stream(std::string_view stream, std::string_view header) {
  constexpr std::size_t kBlockBytes = 1024;
  constexpr std::size_t kShortKeyBytes = 5;
  constexpr std::size_t kLongKeyBytes = 16;
  if (field(header, 0, 2) != 1) return std::nullopt;  // It is scrambled as Excel 95 did it.
  header.remove_prefix(2);
  const bool of_1997 = field(header, 0, 2) == 1;
  const nettle_hash& hash = of_1997 ? nettle_md5 : nettle_sha1;
  const Verifier verifier = of_1997
                                ? Verifier{kLongKeyBytes, std::string(header.substr(4, kSaltBytes)),
                                           std::string(header.substr(20))}
                                : crypto_api_verifier(header);
  std::string secret;
  if (of_1997) {
    const std::string part =
        hashed(hash, default_password()).substr(0, kShortKeyBytes) + verifier.salt;
    for (int i = 0; i < 16; ++i) secret += part;
    secret = hashed(hash, secret).substr(0, kShortKeyBytes);
  } else {
    secret = hashed(hash, verifier.salt + default_password());
  }
  const auto key_of = [&](std::size_t block) {
    std::string key = hashed(hash, secret + little_endian(block, 4))
                          .substr(0, std::max(verifier.key_bytes, kShortKeyBytes));
    if (key.size() == kShortKeyBytes) key.resize(kLongKeyBytes);
    return key;
  };
  if (!Verifier::holds(hash, rc4(key_of(0), verifier.value_and_hash))) return std::nullopt;
  std::string plain;
  for (std::size_t at = 0; at < stream.size(); at += kBlockBytes)
    plain += rc4(key_of(at / kBlockBytes), stream.substr(at, kBlockBytes));
  return plain;
}

std::optional<std::string> decrypt_package(std::string_view file) {
  const std::string header = compound_stream(file, "EncryptionInfo");
  const std::string package = compound_stream(file, "EncryptedPackage");
  const std::uint64_t size = field(package, 0, 8);
  const std::string_view data = std::string_view(package).substr(8);
  std::optional<std::string> plain;
  if (field(header, 2, 2) == 2) plain = decrypt_standard(header, data);
  if (field(header, 2, 2) == 4) plain = decrypt_agile(std::string_view(header).substr(8), data);
  if (plain && plain->size() > size) plain->resize(size);
  return plain;
}

}  // namespace ratecheck::office
