// What depends on the operating system: signals and memory.
#pragma once

namespace ratecheck {

// An interrupt then leaves no temporary file, and a lack of memory or of disk space gives a message
// where the system would end the program without one.
void prepare_process();

}  // namespace ratecheck
