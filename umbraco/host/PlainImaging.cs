using System.Buffers.Binary;
using System.Drawing;
using Umbraco.Cms.Core.Media;
using Umbraco.Cms.Core.Models;

namespace SavoyEdge.Host;

/// <summary>
/// Stands in for Umbraco's imaging package. It reads the size of an upload from its header, and
/// gives the backoffice the original as a thumbnail. The Worker does the resizing for guests.
/// </summary>
internal sealed class PlainImaging : IImageDimensionExtractor, IImageUrlGenerator
{
    IEnumerable<string> IImageDimensionExtractor.SupportedImageFileTypes => ["jpg", "jpeg", "png"];

    IEnumerable<string> IImageUrlGenerator.SupportedImageFileTypes => ["jpg", "jpeg", "png", "gif", "webp"];

    public string? GetImageUrl(ImageUrlGenerationOptions options) => options.ImageUrl;

    public Size? GetDimensions(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        ReadOnlySpan<byte> file = copy.ToArray();
        return file switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when file.Length >= 24 => new Size(
                BinaryPrimitives.ReadInt32BigEndian(file[16..]),
                BinaryPrimitives.ReadInt32BigEndian(file[20..])),
            [0xFF, 0xD8, ..] => JpegSize(file[2..]),
            _ => null,
        };
    }

    private static Size? JpegSize(ReadOnlySpan<byte> segments)
    {
        while (segments is [0xFF, var marker, ..] && segments.Length >= 9)
        {
            // A baseline, extended or progressive frame header.
            if (marker is 0xC0 or 0xC1 or 0xC2)
            {
                return new Size(
                    BinaryPrimitives.ReadUInt16BigEndian(segments[7..]),
                    BinaryPrimitives.ReadUInt16BigEndian(segments[5..]));
            }

            segments = segments[Math.Min(segments.Length, 2 + BinaryPrimitives.ReadUInt16BigEndian(segments[2..]))..];
        }

        return null;
    }
}
