# scripts-examples/thumbnail.groovy in PerlMagick:  perl thumbnail.pl INPUT OUTPUT
use strict;
use warnings;
use Image::Magick;

my ($input, $output) = @ARGV;
my $image = Image::Magick->new;
for my $status ($image->Read($input), $image->Thumbnail('400x400>'), $image->Write(filename => $output, quality => 85)) {
    die "$status\n" if "$status";
}
print "Wrote $output, ", $image->Get('%wx%h'), "\n";
